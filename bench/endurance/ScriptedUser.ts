import * as attributes from '../../app/shared/protocol/attributeMessages';
import {
  BFM_ACTION,
  BFM_INTERACTEND,
  BFM_INTERACTSTART,
} from '../../app/shared/protocol/interactionMessages';
import * as objects from '../../app/shared/protocol/objectMessages';
import * as viewport from '../../app/shared/protocol/viewportMessages';
import type { SocketWindow } from '../../e2e/support/SocketWindow';

const TICKS = [1, 2, 3];
const ROWS_SHOWN = 40;
/** A prime, so that the edits spread over all of the scene. */
const STRIDE = 7919;
/** An object grows by the values that it is given, which is no leak, so the same ones come round again. */
const EDITED_OBJECTS = 100;

/** Goes round the same ten edits, each round on another object. The scene keeps its size. */
export class ScriptedUser {
  private subject = 0;
  private round = 0;
  /** Of an object, and then of its copy. */
  private readonly edits: readonly (readonly (() => Promise<unknown>)[])[] = [
    [
      () => this.type('position.x', 'x+1'),
      () => this.scrub('rotation.y', false),
      () => this.move(),
      () => this.type('name', `Round ${this.round}`),
      () => this.window.run('edit.undo'),
      () => this.window.run('edit.redo'),
      () => this.scrub('scale.z', this.round % 2 === 0),
      () => this.window.run('edit.duplicate'),
    ],
    [() => this.type('position.y', '2'), () => this.window.run('edit.delete')],
  ];

  constructor(private readonly window: SocketWindow) {}

  async openPanels(): Promise<void> {
    const { window } = this;
    window.channel('attributes').handle(attributes.BFM_ATTRIBUTES_LAYOUT, ({ layout }) => {
      this.subject = layout?.subject ?? 0;
    });
    await window.channel('attributes').call(attributes.BFM_ATTRIBUTES_OPEN, { view: 1 });
    await window.channel('viewport').call(viewport.BFM_VIEW_SUBSCRIBE, {});
    await window
      .channel('history')
      .call(objects.BFM_HISTORY_RANGE, { start: 0, count: ROWS_SHOWN });
    const tree = window.channel('objects');
    for (const { node } of window.rows.filter(({ isOpen }) => isOpen === false))
      await tree.call(objects.BFM_OBJECTS_FOLD, { node, isOpen: true });
  }

  async edit(count: number): Promise<void> {
    for (let done = 0; done < count; done += this.edits.flat().length) {
      await this.selectNext();
      for (const batch of this.edits) await Promise.all(batch.map((edit) => edit()));
    }
    const failure = this.window.notices.find(({ severity }) => severity === 'error');
    if (failure) throw new Error(failure.text);
  }

  private async selectNext(): Promise<void> {
    const tree = this.window.channel('objects');
    const start =
      ((++this.round % EDITED_OBJECTS) * STRIDE) %
      ((this.window.state?.objectCount ?? 0) - ROWS_SHOWN);
    await tree.call(objects.BFM_OBJECTS_RANGE, { start, count: ROWS_SHOWN });
    await tree.call(objects.BFM_SELECT, { node: this.window.rows[0].node, mode: 'replace' });
  }

  private type(id: string, text: string): Promise<unknown> {
    return this.window
      .channel('parameters')
      .call(BFM_ACTION, { id, subject: this.subject, value: { kind: 'text', text } });
  }

  private scrub(id: string, escape: boolean): Promise<unknown> {
    const channel = this.window.channel('parameters');
    channel.post(BFM_INTERACTSTART, {});
    for (const offset of TICKS)
      channel.post(BFM_ACTION, { id, subject: this.subject, value: { kind: 'offset', offset } });
    return channel.call(BFM_INTERACTEND, { escape });
  }

  private move(): Promise<unknown> {
    const channel = this.window.channel('viewport');
    channel.post(BFM_INTERACTSTART, {});
    for (const tick of TICKS) channel.post(viewport.BFM_VIEW_MOVE, { offset: [0, 0, tick] });
    return channel.call(BFM_INTERACTEND, { escape: false });
  }
}
