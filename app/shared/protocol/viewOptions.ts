import { z } from 'zod';
import { GIZMO_SPACES } from '../scene/gizmoAxes';

/** How the viewport draws and what its gizmo does. A damaged field costs only itself. */
const fields = z.object({
  tool: z.enum(['select', 'move', 'rotate', 'scale']).catch('move'),
  space: z.enum(GIZMO_SPACES).catch('world'),
  snaps: z.boolean().catch(false),
  shading: z.enum(['Shaded', 'Solid', 'Wireframe']).catch('Shaded'),
  showsGrid: z.boolean().catch(true),
  showsHelpers: z.boolean().catch(true),
});

export type ViewOptions = Readonly<z.infer<typeof fields>>;

export const FIRST_VIEW_OPTIONS: ViewOptions = fields.parse({});
export const viewOptionsField = fields.catch(FIRST_VIEW_OPTIONS);
