import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import * as attributes from '../../app/shared/protocol/attributeMessages';
import { BFM_ACTION } from '../../app/shared/protocol/interactionMessages';
import * as objects from '../../app/shared/protocol/objectMessages';
import * as viewport from '../../app/shared/protocol/viewportMessages';
import { ROOT } from '../../scripts/lib/folders.mjs';
import { BenchEditor } from '../support/BenchEditor';
import { cpuMilliseconds } from '../support/cpuMilliseconds';
import { time } from '../support/timing';

const QUIET_MS = 600;

/** An editor that does what bench/blender/scene.py has Blender do. Each step returns its milliseconds. */
export class SceneSession implements AsyncDisposable {
  private subject = 0;
  private patchCount = 0;

  private constructor(readonly editor: BenchEditor) {}

  static async start(scratch: string): Promise<SceneSession> {
    const plugins = path.join(ROOT, 'bench/scripts/plugins');
    return new SceneSession(await BenchEditor.start(scratch, ['--plugins', plugins]));
  }

  async open(file: string): Promise<number> {
    const taken = await time(async () => {
      await this.editor.open(file);
      await this.editor.window.run('plugin.world-matrices');
    });
    this.checkNotices();
    return taken;
  }

  /** Selects a cube and listens as the panels do, so that each edit has its matrix worked out and sent. */
  async showPanels(): Promise<void> {
    const { window } = this.editor;
    window.channel('attributes').handle(attributes.BFM_ATTRIBUTES_LAYOUT, ({ layout }) => {
      this.subject = layout?.subject ?? 0;
    });
    window.channel('viewport').handle(viewport.BFM_VIEW_PATCH, () => void this.patchCount++);
    await window.channel('attributes').call(attributes.BFM_ATTRIBUTES_OPEN, { view: 1 });
    await window.channel('viewport').call(viewport.BFM_VIEW_SUBSCRIBE, {});
    const group = { node: window.rows[0].node };
    await window.channel('objects').call(objects.BFM_OBJECTS_FOLD, { ...group, isOpen: true });
    await window.channel('objects').call(objects.BFM_OBJECTS_RANGE, { start: 0, count: 40 });
    await window
      .channel('objects')
      .call(objects.BFM_SELECT, { node: window.rows[1].node, mode: 'replace' });
    await this.rest();
  }

  /** Waits until main has ended its work in the background, such as the journal's copy of the file. */
  async rest(): Promise<void> {
    for (
      let used = -Infinity;
      cpuMilliseconds(this.editor.plinth) - used > QUIET_MS / 20;
      await setTimeout(QUIET_MS)
    )
      used = cpuMilliseconds(this.editor.plinth);
  }

  async edit(): Promise<number> {
    const { subject, patchCount } = this;
    const action = { subject, id: 'position.x', value: { kind: 'text', text: 'x+1' } } as const;
    const taken = await time(() =>
      this.editor.window.channel('parameters').call(BFM_ACTION, action),
    );
    if (this.patchCount === patchCount)
      throw new Error('The edit was answered before it was evaluated.');
    return taken;
  }

  async save(): Promise<number> {
    const taken = await time(() => this.editor.window.run('file.save'));
    this.checkNotices();
    return taken;
  }

  /** Leaves the scene out of the panels again. */
  async hideViewport(): Promise<void> {
    await this.editor.window.channel('viewport').call(viewport.BFM_VIEW_UNSUBSCRIBE, {});
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.editor[Symbol.asyncDispose]();
  }

  private checkNotices(): void {
    const [notice] = this.editor.window.notices;
    if (notice) throw new Error(notice.text);
  }
}
