import { Emitter } from '../../../../shared/Emitter';
import { PlinthError, refusal } from '../../../../shared/PlinthError';
import type { GroupLook } from '../../../../shared/protocol/dialogViews';
import type { DialogElement, ElementContent, Gadget, Group, Placement } from './DialogElement';
import { BFH_SCALEFIT, BFV_SCALEFIT } from '../dialogIds';

export const PLAIN_GROUP: GroupLook = {
  title: '',
  flow: 'row',
  count: 1,
  hasBorder: false,
  space: [8, 6],
};

const ROOT: Group = {
  kind: 'group',
  id: 0,
  key: 'root',
  parent: null,
  placement: { flags: BFH_SCALEFIT | BFV_SCALEFIT },
  isHidden: false,
  isEnabled: true,
  look: PLAIN_GROUP,
};

const keyOf = (id: number): string => `id${id}`;

/** A dialog's elements and their values. */
export class DialogLayout {
  readonly changed = new Emitter();
  /** In the order in which they were added, so a group comes before its members. */
  private elements = new Map<string, DialogElement>([[ROOT.key, ROOT]]);
  /** The innermost takes what is added. */
  private openGroups: readonly string[] = [];
  private lastUnnamed = 0;

  /** The root's title is the dialog's. */
  get title(): string {
    return this.root.look.title;
  }

  get all(): DialogElement[] {
    return [...this.elements.values()];
  }

  get root(): Group {
    return this.elements.get(ROOT.key) as Group;
  }

  get currentGroup(): Group {
    const group = this.find(this.openGroups.at(-1) ?? ROOT.key);
    return group?.kind === 'group' ? group : this.root;
  }

  find(key: string): DialogElement | undefined {
    return this.elements.get(key);
  }

  get(id: number): DialogElement {
    const element = this.find(keyOf(id));
    if (!element) throw new PlinthError('not-found', `The dialog has no element ${id}`);
    return element;
  }

  gadget(id: number): Gadget {
    const element = this.get(id);
    if (element.kind !== 'gadget') throw refusal(`Element ${id} holds no value`);
    return element;
  }

  /** Whether it and all the groups round it pass the test. */
  holdsUpwards(element: DialogElement, test: (each: DialogElement) => boolean): boolean {
    const parent = element.parent === null ? undefined : this.find(element.parent);
    return test(element) && (!parent || this.holdsUpwards(parent, test));
  }

  add(
    id: number,
    { flags, width, height }: Placement,
    content: (key: string) => ElementContent,
  ): void {
    if ((id | 0) !== id) throw refusal(`An element's id must be a whole number, not ${id}`);
    if (![flags, width, height].every((number) => number === undefined || Number.isFinite(number)))
      throw refusal(`The flags, width and height of element ${id} must be numbers`);
    const key = id === 0 ? `unnamed${++this.lastUnnamed}` : keyOf(id);
    if (this.elements.has(key)) throw refusal(`The dialog already has an element ${id}`);
    const element = {
      ...content(key),
      id,
      key,
      parent: this.currentGroup.key,
      placement: { flags, width, height },
      isHidden: false,
      isEnabled: true,
    };
    this.put(element);
    if (element.kind === 'group') this.openGroups = [...this.openGroups, key];
  }

  put(element: DialogElement): void {
    this.elements.set(element.key, element);
    this.changed.emit();
  }

  setTitle(title: string): void {
    this.put({ ...this.root, look: { ...this.root.look, title } });
  }

  restyleGroup(change: Partial<GroupLook>): void {
    const group = this.currentGroup;
    this.put({ ...group, look: { ...group.look, ...change } });
  }

  endGroup(): void {
    if (this.openGroups.length === 0) throw refusal('groupEnd has no groupBegin to match');
    this.openGroups = this.openGroups.slice(0, -1);
  }

  /** Empties a group, and makes it take what is added until `leaveGroup`. */
  refillGroup(id: number): void {
    const { kind, key } = this.get(id);
    if (kind !== 'group') throw refusal(`Element ${id} is not a group`);
    this.removeMembers(key);
    this.openGroups = [...this.openGroups, key];
  }

  leaveGroup(id: number): void {
    const depth = this.openGroups.indexOf(this.get(id).key);
    if (depth >= 0) this.openGroups = this.openGroups.slice(0, depth);
  }

  remove(id: number): void {
    const { key } = this.get(id);
    this.elements.delete(key);
    this.removeMembers(key);
  }

  clear(title: string): void {
    this.elements = new Map([[ROOT.key, { ...ROOT, look: { ...ROOT.look, title } }]]);
    this.openGroups = [];
  }

  /** Gives the way back to the present state. */
  checkpoint(): () => void {
    const elements = new Map(this.elements);
    const { openGroups } = this;
    return () => {
      Object.assign(this, { elements, openGroups });
      this.changed.emit();
    };
  }

  private removeMembers(group: string): void {
    const gone = new Set<string | null>([group]);
    for (const { key, parent } of this.all) {
      if (!gone.has(parent)) continue;
      gone.add(key);
      this.elements.delete(key);
    }
    this.changed.emit();
  }
}

/** Plugins are not type-checked, and the window can show only text. */
export function requireText(text: unknown, what: string): string {
  if (typeof text !== 'string') throw refusal(`${what} must be text`);
  return text;
}

const layouts = new WeakMap<object, DialogLayout>();

/** Kept beside the dialog, where no field of a plugin's subclass can collide with it. */
export function layoutOf(dialog: object): DialogLayout {
  const layout = layouts.get(dialog) ?? new DialogLayout();
  layouts.set(dialog, layout);
  return layout;
}
