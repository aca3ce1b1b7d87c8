import { Check, ChevronRight } from 'lucide-react';
import { ContextMenu as Context, DropdownMenu as Dropdown } from 'radix-ui';
import type { ReactElement } from 'react';
import { Icon } from '../Icon';
import { formatShortcut } from './shortcuts';
import './menus.css';

export type MenuItem =
  | 'separator'
  | { readonly label: string; readonly items: readonly MenuItem[] }
  | {
      readonly label: string;
      readonly icon?: string;
      readonly shortcut?: string;
      readonly isEnabled?: boolean;
      readonly isChecked?: boolean;
      readonly run: () => void;
    };

interface MenuProps {
  /** Called only while the menu is open. */
  readonly listItems: () => readonly MenuItem[];
  readonly onOpen?: () => void;
  /** What opens the menu. */
  readonly children: ReactElement;
}

export function ContextMenu({ listItems, onOpen, children }: MenuProps): ReactElement {
  return (
    <Context.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content
          className="popover menu"
          collisionPadding={8}
          onClick={keepToMenu}
          onCloseAutoFocus={keepNewFocus}
        >
          <Items kit={Context} listItems={listItems} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}

/** The same menu under a button. */
export function ButtonMenu({ listItems, onOpen, children }: MenuProps): ReactElement {
  return (
    <Dropdown.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="popover menu"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onClick={keepToMenu}
          onCloseAutoFocus={keepNewFocus}
        >
          <Items kit={Dropdown} listItems={listItems} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** React passes a portal's events on to whatever opened it. */
function keepToMenu(event: { stopPropagation(): void }): void {
  event.stopPropagation();
}

/** An item such as Rename may have put the focus somewhere of its own. */
function keepNewFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

function Items({
  kit: Kit,
  listItems,
}: Pick<MenuProps, 'listItems'> & {
  readonly kit: typeof Context | typeof Dropdown;
}): ReactElement {
  const items = listItems().filter(
    (item, index, all) =>
      item !== 'separator' ||
      (index > 0 &&
        all[index - 1] !== 'separator' &&
        index < all.findLastIndex((each) => each !== 'separator')),
  );
  return (
    <>
      {items.map((item, index) => {
        if (item === 'separator') return <Kit.Separator key={index} className="menu-separator" />;
        if ('items' in item) {
          return (
            <Kit.Sub key={index}>
              <Kit.SubTrigger className="menu-item" disabled={item.items.length === 0}>
                <span className="menu-icon" />
                {item.label}
                <ChevronRight className="menu-end" size={13} aria-hidden />
              </Kit.SubTrigger>
              <Kit.Portal>
                <Kit.SubContent className="popover menu" alignOffset={-5} collisionPadding={8}>
                  <Items kit={Kit} listItems={() => item.items} />
                </Kit.SubContent>
              </Kit.Portal>
            </Kit.Sub>
          );
        }
        const { label, icon, shortcut, isEnabled = true, isChecked, run } = item;
        const checkable =
          isChecked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': isChecked };
        return (
          <Kit.Item
            key={index}
            className="menu-item"
            disabled={!isEnabled}
            onSelect={run}
            {...checkable}
          >
            <span className="menu-icon">
              {isChecked ? <Check size={14} aria-hidden /> : icon && <Icon name={icon} />}
            </span>
            <span className="ellipsis">{label}</span>
            {shortcut && <kbd aria-hidden>{formatShortcut(shortcut)}</kbd>}
          </Kit.Item>
        );
      })}
    </>
  );
}
