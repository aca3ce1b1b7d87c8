import { nestCommands } from '../../../shared/nestCommands';
import type { ShownCommand } from '../../connection/commands';
import type { MenuItem } from '../../window/ContextMenu';
import { CLIPBOARD_COMMANDS, commandItems, NODE_COMMANDS } from '../commandItems';
import { addLayer, assignToLayer, toggleLayer } from '../layers/layerActions';
import { useLayers } from '../layers/layerStore';

export type MenuSubject = 'object' | 'tag' | 'nothing';

export function treeMenu(
  subject: MenuSubject,
  commands: readonly ShownCommand[],
  rename: () => void,
): MenuItem[] {
  const items = (...ids: string[]): MenuItem[] => commandItems(commands, ids);
  const creating = nestCommands(commands.filter(({ menu }) => menu === 'Create')).flatMap(
    (entry) =>
      'commands' in entry
        ? [{ label: entry.label, items: items(...entry.commands.map(({ id }) => id)) }]
        : items(entry.id),
  );
  switch (subject) {
    case 'tag':
      return items(
        ...CLIPBOARD_COMMANDS,
        '-',
        ...NODE_COMMANDS,
        '-',
        'edit.move.up',
        'edit.move.down',
      );
    case 'nothing':
      return [
        { label: 'Create', items: creating },
        ...items(
          'edit.paste',
          '-',
          'select.all',
          'select.reveal',
          '-',
          'select.foldAll',
          'select.unfoldAll',
        ),
      ];
    case 'object':
      return [
        ...items(...CLIPBOARD_COMMANDS, 'edit.pasteInto', '-'),
        { label: 'Rename', shortcut: 'F2', run: rename },
        ...items(...NODE_COMMANDS, '-', 'edit.group', 'edit.ungroup'),
        {
          label: 'Move',
          items: items('edit.move.up', 'edit.move.down', 'edit.move.in', 'edit.move.out'),
        },
        { label: 'Layer', items: layerItems() },
        { label: 'Create', items: creating },
        ...items(
          '-',
          'edit.hide',
          'edit.hideInRender',
          'edit.enable',
          '-',
          'select.children',
          'select.tags',
        ),
      ];
  }
}

/** A locked row cannot be selected, so the commands would act on something else. */
export function lockedMenu(marker: number): MenuItem[] {
  return useLayers
    .getState()
    .layers.filter(({ node, locked }) => node === marker && locked)
    .map((layer) => ({ label: `Unlock ${layer.name}`, run: () => toggleLayer(layer, 'locked') }));
}

function layerItems(): MenuItem[] {
  return [
    ...useLayers
      .getState()
      .layers.map(({ node, name }) => ({ label: name, run: () => assignToLayer(node) })),
    'separator',
    { label: 'New Layer', run: () => addLayer(true) },
    { label: 'No Layer', run: () => assignToLayer(null) },
  ];
}
