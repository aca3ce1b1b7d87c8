import { codeOf } from '../../../shared/PlinthError';
import { BFM_CALL_COMMAND } from '../../../shared/protocol/appMessages';
import { BFM_INTERACTEND, BFM_INTERACTSTART } from '../../../shared/protocol/interactionMessages';
import type { GroupView, ParameterView } from '../../../shared/protocol/views';
import type { Mirror } from './openMirror';

/** Makes seeded choices among what a window shows, and sends that window's messages. */
export class RandomUser {
  /** What was sent, to read after a failure. */
  readonly log: string[] = [];

  constructor(
    private state: number,
    public window: Mirror,
  ) {}

  get held() {
    return this.window.held;
  }

  get subject() {
    return this.window.told.subject;
  }

  /** A whole number from 0 up to but not including `count`. */
  below(count: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % count;
  }

  flip = () => this.below(2) === 0;
  number = () => (this.below(41) - 20) / 8;
  triple = () => [this.number(), this.number(), this.number()];
  pick = <Item>(items: readonly Item[]): Item => items[this.below(items.length || 1)];
  object = () => this.pick(this.held.tree.rows)?.node;
  material = () => this.pick(this.held.tiles)?.node;
  tag = () => this.pick(this.held.tree.rows.flatMap(({ tags }) => tags))?.node;
  layer = () => this.pick(this.held.layers)?.node;
  take = () => this.pick(this.held.takes.takes).node;

  /** One that the Attribute Manager shows. */
  parameter(accepts: (parameter: ParameterView) => boolean): ParameterView | undefined {
    const list = (item: GroupView | ParameterView): ParameterView[] =>
      'items' in item ? item.items.flatMap(list) : [item, ...item.channels];
    return this.pick((this.held.layout?.groups ?? []).flatMap(list).filter(accepts));
  }

  /** Sends nothing if there was nothing to pick. Main may refuse, but only with an error of its own. */
  async send(target: string, id: number, fields: object = {}) {
    if (Object.values(fields).flat().includes(undefined)) return;
    this.log.push(`${target} ${id} ${JSON.stringify(fields).slice(0, 200)}`);
    try {
      await this.window.call(target, id, fields);
    } catch (error) {
      if (codeOf(error) === 'unexpected' || /malformed|takes no message/.test(error.message))
        throw error;
      this.log.push(`  refused: ${error.message}`);
    }
    await this.window.settle();
  }

  run = (...ids: string[]) => this.send('app', BFM_CALL_COMMAND, { id: this.pick(ids) });

  /** Starts a drag, and leaves it open. */
  async drag(target: string, id: number, tick: () => object) {
    await this.send(target, BFM_INTERACTSTART);
    for (let ticks = 1 + this.below(3); ticks > 0; ticks--) await this.send(target, id, tick());
    return target;
  }

  letGo = (target: string, escape: boolean) => this.send(target, BFM_INTERACTEND, { escape });
}
