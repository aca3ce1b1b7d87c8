import { svg } from '../overlay/svg';
import type { SceneCopy } from '../scene/SceneCopy';
import type { ViewCamera } from '../ViewCamera';
import type { ViewOptions } from '../viewOptions';
import { gizmoFrame } from './GizmoFrame';
import { type Handle, HANDLES, type Stage } from './handles';

/** The current tool's handles at the selection. */
export class Gizmo {
  readonly element = svg('g', 'viewport-gizmo');
  /** Null while nothing is shown. */
  stage: Stage | null = null;
  private readonly groups = new Map<Handle, SVGElement>();

  handleAt(target: EventTarget | null): Handle | undefined {
    return HANDLES.find(
      (handle) => target instanceof Node && this.groups.get(handle)?.contains(target),
    );
  }

  showDragged(dragged: Handle | null): void {
    for (const [handle, group] of this.groups)
      group.classList.toggle('dragged', handle === dragged);
  }

  update(scene: SceneCopy, view: ViewCamera, { tool, space }: ViewOptions): void {
    const frame = tool === 'select' ? null : gizmoFrame(scene, space);
    const centre = frame && view.project(frame.pivot);
    const stage = (this.stage = frame && centre && { frame, view, centre });
    const handles = HANDLES.filter((handle) => handle.tool === tool);
    if (!handles.some((handle) => this.groups.has(handle))) this.build(handles);
    for (const [handle, group] of this.groups) {
      const paths = stage && handle.draw(stage);
      group.style.display = paths ? '' : 'none';
      for (const [index, [name, path]] of Object.entries(paths ?? {}).entries())
        (group.children[index] ?? svg('path', name, group)).setAttribute('d', path);
    }
  }

  private build(handles: readonly Handle[]): void {
    this.element.replaceChildren();
    this.groups.clear();
    for (const handle of handles) {
      const group = svg('g', 'handle', this.element);
      group.dataset.axes = handle.axes.join('');
      group.style.color = handle.color ? `var(--axis-${handle.color})` : 'var(--text)';
      this.groups.set(handle, group);
    }
  }
}
