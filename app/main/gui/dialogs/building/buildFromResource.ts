import path from 'node:path';
import { param } from '../../../../shared/description/param';
import { PlinthError } from '../../../../shared/PlinthError';
import { responsiblePlugin } from '../../../plugins/currentPlugin';
import { logForPlugin } from '../../../plugins/pluginLog';
import {
  type DialogBlock,
  type DialogElement,
  loadDialogResource,
} from '../../../plugins/resources/loadDialogResource';
import type { PluginResourceOptions } from '../../../plugins/resources/pluginResources';
import type { GadgetOptions } from './addGadget';
import * as ids from '../dialogIds';
import { layoutOf } from '../elements/DialogLayout';
import type { GeDialog } from '../GeDialog';
import { bitsOf, hasBorder, numbersOf, placementOf } from './resourceFlags';
import { isTabGroup } from '../elements/tabs';

type Add = (dialog: GeDialog, id: number, options: GadgetOptions, element: DialogElement) => void;

const MULTI_LINE_STYLES = {
  MONOSPACED: ids.DR_MULTILINE_MONOSPACED,
  READONLY: ids.DR_MULTILINE_READONLY,
  WORDWRAP: ids.DR_MULTILINE_WORDWRAP,
};

const PLAIN_GADGETS = {
  STATICTEXT: 'addStaticText',
  BUTTON: 'addButton',
  CHECKBOX: 'addCheckbox',
  EDITNUMBER: 'addEditNumber',
  EDITNUMBERARROWS: 'addEditNumberArrows',
  EDITSLIDER: 'addEditSlider',
  SLIDER: 'addSlider',
  COMBOBOX: 'addComboBox',
  COMBOBUTTON: 'addComboBox',
  POPUPBUTTON: 'addPopupButton',
  LISTVIEW: 'addListView',
  COLORFIELD: 'addColorField',
  COLORCHOOSER: 'addColorChooser',
  RADIOGADGET: 'addRadioButton',
  RADIOGROUP: 'addRadioGroup',
  SUBDIALOG: 'addSubDialog',
  USERAREA: 'addUserArea',
} as const;

const GADGETS: Readonly<Partial<Record<string, Add>>> = {
  ...Object.fromEntries(
    Object.entries(PLAIN_GADGETS).map(([kind, method]): [string, Add] => [
      kind,
      (dialog, id, options) => dialog[method](id, options),
    ]),
  ),
  EDITTEXT: (dialog, id, options, { flags }) =>
    dialog.addEditText(id, { ...options, isPassword: flags.has('PASSWORD') }),
  MULTILINEEDIT: (dialog, id, options, element) =>
    dialog.addMultiLineEditText(id, { ...options, style: bitsOf(element, MULTI_LINE_STYLES) }),
  FILENAME: (dialog, id, options, { flags }) =>
    dialog.addFilename(id, {
      ...options,
      choose: flags.has('DIRECTORY') ? 'folder' : flags.has('SAVE') ? 'save' : undefined,
    }),
  ARROWBUTTON: (dialog, id, options, { flags }) =>
    dialog.addArrowButton(id, {
      ...options,
      direction: (['left', 'up', 'down'] as const).find((way) =>
        flags.has(`ARROW_${way.toUpperCase()}`),
      ),
    }),
  LINK: (dialog, id, options) =>
    dialog.addParameter(param.link(id, 'link', options.name ?? 'Link'), options),
  SEPARATOR: (dialog, _id, { flags = 0 }) => {
    if (flags & ids.BFV_SCALE && !(flags & ids.BFH_SCALE)) dialog.addSeparatorV();
    else dialog.addSeparatorH();
  },
  DLGGROUP: (dialog, _id, _options, element) =>
    dialog.addDlgGroup(bitsOf(element, { OK: ids.DLG_OK, CANCEL: ids.DLG_CANCEL })),
};

const GROUPS: Readonly<
  Partial<Record<string, 'groupBegin' | 'tabGroupBegin' | 'scrollGroupBegin'>>
> = {
  GROUP: 'groupBegin',
  RADIOGROUP: 'groupBegin',
  TAB: 'tabGroupBegin',
  SCROLLGROUP: 'scrollGroupBegin',
};

/** Adds the elements of `dialogs/NAME.res` to the dialog. What it cannot follow goes to the Console. */
export function buildFromResource(
  dialog: GeDialog,
  name: string,
  options: PluginResourceOptions,
): void {
  const plugin = responsiblePlugin();
  const folder = options.folder ?? (plugin && path.join(plugin.folder, 'res'));
  if (folder === null)
    throw new PlinthError(
      'illegal-state',
      'Outside a plugin, name the folder of a dialog resource',
    );
  const resource = loadDialogResource(folder, name, options);
  const warn = (text: string): void => logForPlugin(plugin, 'warning', text);
  resource.warnings.forEach(warn);
  const layout = layoutOf(dialog);
  const taken = new Set(layout.all.map(({ id }) => id));

  const add = (element: DialogElement): void => {
    const { kind, label, flags, children } = element;
    const named = `${name}: ${kind} ${element.symbol ?? element.id ?? ''}`.trim();
    let id = element.id ?? 0;
    if (id !== 0 && taken.has(id)) {
      if (kind !== 'STATICTEXT') warn(`${named} has the id of an earlier element, and gets none`);
      id = 0;
    }
    taken.add(id);
    const placement = placementOf(element);
    const addGadget = children.length === 0 ? GADGETS[kind] : undefined;
    const begin = GROUPS[kind];
    if (addGadget) {
      addGadget(dialog, id, { ...placement, name: label || undefined }, element);
      if (id !== 0) for (const item of element.items) dialog.addChild(id, item.value, item.label);
    } else if (begin) {
      dialog[begin](id, {
        ...placement,
        // Resource editors name every group, but only a border or a tab shows the name.
        title: hasBorder(element) || isTabGroup(layout.currentGroup) ? label : '',
        columns: numbersOf(element, 'COLUMNS')[0],
        rows: numbersOf(element, 'ROWS')[0],
        allowWeights: flags.has('ALLOW_WEIGHTS'),
        statusBar: flags.has('SCROLL_STATUSBAR'),
      });
      fill(element);
      dialog.groupEnd();
    } else {
      warn(`${named} has no gadget in Plinth, and is shown as a label`);
      dialog.groupBegin(0, placement);
      dialog.groupBorder(ids.BORDER_GROUP_IN);
      dialog.addStaticText(id, { name: `${label || (element.symbol ?? '')} (${kind})`.trim() });
      children.forEach(add);
      dialog.groupEnd();
    }
  };
  const fill = (block: DialogBlock): void => {
    if (hasBorder(block)) dialog.groupBorder(ids.BORDER_GROUP_IN);
    const [left = 0, top = 0, right = 0, bottom = 0] = numbersOf(block, 'BORDERSIZE');
    if (left + top + right + bottom > 0) dialog.groupBorderSpace(left, top, right, bottom);
    const [x, y] = numbersOf(block, 'SPACE');
    if (x !== undefined) dialog.groupSpace(x, y ?? x);
    block.children.forEach(add);
  };

  // Loaded into a group, it is a part of a dialog that has its own title.
  if (resource.label && layout.currentGroup === layout.root) dialog.setTitle(resource.label);
  fill(resource);
}
