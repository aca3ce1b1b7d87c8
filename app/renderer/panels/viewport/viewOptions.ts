import { create } from 'zustand';
import type { GizmoSpace } from '../../../shared/scene/gizmoAxes';

export type Tool = 'select' | 'move' | 'rotate' | 'scale';
export type Shading = 'Shaded' | 'Solid' | 'Wireframe';

export interface ViewOptions {
  readonly tool: Tool;
  readonly space: GizmoSpace;
  readonly snaps: boolean;
  readonly shading: Shading;
  readonly showsGrid: boolean;
  readonly showsHelpers: boolean;
}

/** How the viewport draws and what its gizmo does. None of it is part of the scene. */
export const useViewOptions = create<ViewOptions>(() => ({
  tool: 'move',
  space: 'world',
  snaps: false,
  shading: 'Shaded',
  showsGrid: true,
  showsHelpers: true,
}));
