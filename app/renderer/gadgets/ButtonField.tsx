import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { MenuEntry } from '../../shared/protocol/parameterMessages';
import { reportError } from '../connection/notices';
import { Icon } from '../Icon';
import { ButtonMenu, type MenuItem } from '../window/ContextMenu';
import { type GadgetProps, useValue } from './ValueSource';

/** With a picture, it is a bitmap button and its label is the tip. */
export function ButtonField(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { isEnabled, icon } = useValue(gadget);
  return (
    <button
      className="button"
      data-bitmap={icon !== undefined}
      aria-label={parameter.label}
      title={icon && parameter.label}
      disabled={!isEnabled}
      onClick={() => source.command(parameter.key, 'press')}
    >
      {icon ? (
        <Icon name={icon} size={28} />
      ) : (
        <span className="ellipsis">{parameter.shortLabel}</span>
      )}
    </button>
  );
}

/** A button whose menu is asked for each time it opens. */
export function PopupField(gadget: GadgetProps): ReactElement {
  const {
    parameter: { key, label, shortLabel },
    source,
  } = gadget;
  const { isEnabled } = useValue(gadget);
  const [entries, setEntries] = useState<readonly MenuEntry[]>([]);
  const listItems = (): MenuItem[] =>
    entries.map((entry) =>
      entry.label === ''
        ? 'separator'
        : { label: entry.label, run: () => source.choosePopupItem(key, entry.id) },
    );
  return (
    <ButtonMenu
      listItems={listItems}
      onOpen={() => void source.listPopupItems(key).then(setEntries, reportError)}
    >
      <button className="button" aria-label={label} disabled={!isEnabled}>
        <span className="ellipsis">{shortLabel}</span>
        <ChevronDown size={12} aria-hidden />
      </button>
    </ButtonMenu>
  );
}
