import type { ReactElement } from 'react';
import type { DialogMenu, DialogMenuItem } from '../../shared/protocol/dialogViews';
import { useCommands } from '../connection/commands';
import { commitDrafts } from '../connection/drafts';
import { commandItems } from '../panels/commandItems';
import { ButtonMenu, type MenuItem } from '../window/ContextMenu';
import { tellDialog } from './dialogStore';

export function DialogMenus({
  dialog,
  menus,
}: {
  readonly dialog: number;
  readonly menus: readonly DialogMenu[];
}): ReactElement {
  const commands = useCommands();
  const toItems = (item: DialogMenuItem): MenuItem[] => {
    if (item === 'separator') return [item];
    if ('command' in item) return commandItems(commands, [item.command]);
    if ('items' in item) return [{ label: item.label, items: item.items.flatMap(toItems) }];
    const run = (): void => {
      commitDrafts();
      tellDialog(dialog, { kind: 'menu', id: item.id });
    };
    return [{ ...item, isChecked: item.isChecked ?? undefined, run }];
  };
  return (
    <div className="dialog-menus">
      {menus.map(({ label, items }, index) => (
        <ButtonMenu key={index} listItems={() => items.flatMap(toItems)}>
          <button className="button">{label}</button>
        </ButtonMenu>
      ))}
    </div>
  );
}
