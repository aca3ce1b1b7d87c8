import { useContext } from 'react';
import { BFM_CUSTOMGUI_SWITCH } from '../../../shared/protocol/customGuiMessages';
import type { ParameterView } from '../../../shared/protocol/views';
import { customGuiChannel } from '../../connection/customGuis';
import type { SubjectSource } from '../../connection/subjectSource';
import { gadgetChoices, gadgetFor } from '../../gadgets/gadgetFor';
import type { MenuItem } from '../../window/ContextMenu';
import { addTableColumn } from '../table/tableColumns';
import { switchGadget } from './gadgetSwitch';
import { askIfCanPasteDriver, originMenuItems, useCanPasteDriver } from './originCommands';
import { keysActedOn } from './parameterSelection';
import { UserDataEditing } from './userDataEditing';
import { askIfCanPaste, runValueCommand, useCanPaste, valueMenuItems } from './valueCommands';

interface MenuContext {
  readonly declared: ParameterView;
  /** With the gadget that is shown. */
  readonly parameter: ParameterView;
  readonly source: SubjectSource;
  readonly canReset: boolean;
  /** The one whose field the menu was opened on. */
  readonly component: ParameterView | undefined;
  readonly onSwitch: () => void;
  readonly onEditFormula: (of: ParameterView) => void;
}

export function useParameterMenu({
  declared,
  parameter,
  source,
  canReset,
  component,
  onSwitch,
  onEditFormula,
}: MenuContext): { listItems: () => MenuItem[]; onOpen: () => void } {
  const canPaste = useCanPaste();
  const canPasteDriver = useCanPasteDriver();
  const editing = useContext(UserDataEditing);
  const { key, isEditable, isRemovable } = parameter;
  const { subject } = source;
  const only = (condition: unknown, ...items: MenuItem[]): MenuItem[] => (condition ? items : []);
  const originItems = (of: ParameterView): MenuItem[] =>
    originMenuItems(source, keysActedOn(subject, of.key), {
      canPaste: canPasteDriver,
      edit: () => onEditFormula(of),
    });
  const componentMenu = (of: ParameterView): MenuItem => ({
    label: of.label,
    items: [
      ...originItems(of),
      'separator',
      { label: 'Copy', run: () => runValueCommand(subject, [of.key], 'copy') },
    ],
  });
  return {
    onOpen: () => {
      askIfCanPaste(subject, keysActedOn(subject, key));
      askIfCanPasteDriver();
    },
    listItems: () => {
      const keys = keysActedOn(subject, key);
      const holdsValue = !gadgetFor(parameter).isReadOnly;
      const gadgets = gadgetChoices(parameter, source.hasNodes).map(({ customGui, label }) => ({
        label,
        isChecked: customGui === parameter.customGui,
        run: () => {
          onSwitch();
          if (customGui !== parameter.customGui)
            customGuiChannel.post(BFM_CUSTOMGUI_SWITCH, { subject, key });
          switchGadget(declared, customGui);
        },
      }));
      return [
        ...only(
          holdsValue,
          ...valueMenuItems(subject, keys, { paste: canPaste, reset: canReset || keys.length > 1 }),
        ),
        'separator',
        ...originItems(parameter),
        'separator',
        ...(component
          ? [componentMenu(component)]
          : only(gadgetFor(parameter).showsChannels, {
              label: 'Components',
              items: parameter.channels.map(componentMenu),
            })),
        ...only(gadgets.length > 1, { label: 'Gadget', items: gadgets }),
        ...only(holdsValue && editing, {
          label: 'Add to Attribute Table',
          run: () => keys.forEach(addTableColumn),
        }),
        'separator',
        ...only(editing?.subject === subject && editing.keys.includes(key), {
          label: 'Edit User Data…',
          run: () => editing?.edit(key),
        }),
        ...only(isEditable, { label: 'Edit Entry…', run: () => source.command(key, 'editEntry') }),
        ...only(isRemovable, {
          label: 'Remove Entry',
          run: () => source.command(key, 'removeEntry'),
        }),
      ];
    },
  };
}
