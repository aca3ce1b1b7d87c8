import { refusal } from '../../../../shared/PlinthError';
import type { DialogMenu, DialogMenuItem } from '../../../../shared/protocol/dialogViews';
import { layoutOf, requireText } from '../elements/DialogLayout';
import { GroupBuilder } from './GroupBuilder';

export interface MenuItemState {
  readonly isEnabled?: boolean;
  readonly isChecked?: boolean;
}

/** The part of a dialog that builds its menu bar. */
export abstract class MenuBuilder extends GroupBuilder {
  #menus: DialogMenu[] = [];
  #openMenus: DialogMenuItem[][] = [];

  menuFlushAll(): void {
    this.#menus = [];
    this.#openMenus = [];
  }

  menuSubBegin(title: string): void {
    const items: DialogMenuItem[] = [];
    (this.#openMenus.at(-1) ?? this.#menus).push({ label: requireText(title, 'A title'), items });
    this.#openMenus.push(items);
  }

  menuSubEnd(): void {
    if (!this.#openMenus.pop()) throw refusal('menuSubEnd has no menuSubBegin to match');
  }

  /** Choosing it is a BFM_ACTION with this id. */
  menuAddString(id: number, name: string, { isEnabled, isChecked }: MenuItemState = {}): void {
    if ((id | 0) !== id) throw refusal(`A menu item's id must be a whole number, not ${id}`);
    this.#add({
      id,
      label: requireText(name, 'A name'),
      isEnabled: isEnabled !== false,
      isChecked,
    });
  }

  /** One of the editor's commands, such as `edit.undo`. */
  menuAddCommand(command: string): void {
    this.#add({ command: requireText(command, "A command's id") });
  }

  menuAddSeparator(): void {
    this.#add('separator');
  }

  /** Shows what was added, in place of the menus before. */
  menuFinished(): void {
    const layout = layoutOf(this);
    layout.put({ ...layout.root, menus: structuredClone(this.#menus) });
    this.menuFlushAll();
  }

  #add(item: DialogMenuItem): void {
    const items = this.#openMenus.at(-1);
    if (!items) throw refusal('A menu item needs a menuSubBegin before it');
    items.push(item);
  }
}
