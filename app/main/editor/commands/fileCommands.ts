import type { Command } from '../../gui/Command';
import type { AssetActions } from '../../managers/assets/AssetActions';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { EXAMPLES } from '../examples/examples';
import { createGallery } from '../examples/gallery';
import { UNTITLED } from '../OpenScene';
import type { SceneFiles } from '../SceneFiles';

const EXPORTS = [
  { id: 'Glb', name: 'GLB', extension: 'glb' },
  { id: 'Gltf', name: 'glTF', extension: 'gltf' },
  { id: 'Obj', name: 'OBJ', extension: 'obj' },
  { id: 'Stl', name: 'STL', extension: 'stl' },
];

export function fileCommands(
  files: SceneFiles,
  assets: AssetActions,
  quit: () => Promise<void>,
): Command[] {
  const withChosenScene =
    (title: string, use: (path: string) => Promise<void>) => async (): Promise<void> => {
      const path = await files.chooseScene(title);
      if (path !== null) await use(path);
    };
  const commands: Omit<Command, 'menu'>[] = [
    {
      id: 'file.new',
      label: 'New',
      section: 0,
      shortcuts: ['Mod+N'],
      run: () => files.replaceWith(new BaseDocument(), UNTITLED),
    },
    {
      id: 'file.open',
      label: 'Open…',
      section: 0,
      icon: 'open',
      shortcuts: ['Mod+O'],
      run: withChosenScene('Open', (path) => files.open(path)),
    },
    {
      id: 'file.example',
      label: 'Open Example Scene',
      section: 0,
      run: () => files.replaceWith(createGallery(), { ...UNTITLED, name: 'Example' }),
    },
    ...EXAMPLES.map(({ id, name, create }) => ({
      id: `file.open${id}`,
      label: `Open ${name} Example`,
      section: 0,
      run: () => files.replaceWith(create(), { ...UNTITLED, name }),
    })),
    {
      id: 'file.save',
      label: 'Save',
      section: 1,
      icon: 'save',
      shortcuts: ['Mod+S'],
      run: () => files.save(),
    },
    {
      id: 'file.saveAs',
      label: 'Save As…',
      section: 1,
      shortcuts: ['Mod+Shift+S'],
      run: () => files.save({ askForName: true }),
    },
    {
      id: 'file.saveProject',
      label: 'Save Project with Assets…',
      section: 1,
      run: () => assets.saveProject(),
    },
    {
      id: 'file.import',
      label: 'Import…',
      section: 2,
      shortcuts: ['Mod+I'],
      run: withChosenScene('Import', (path) => files.merge(path)),
    },
    ...EXPORTS.map(({ id, name, extension }) => ({
      id: `file.export${id}`,
      label: `Export ${name}…`,
      section: 2,
      shortcuts: extension === 'glb' ? ['Mod+E'] : undefined,
      run: () => files.export(extension),
    })),
    ...EXPORTS.map(({ id, name, extension }) => ({
      id: `file.exportSelection${id}`,
      label: `Export Selection as ${name}…`,
      section: 3,
      isEnabled: () => files.canExportSelection,
      run: () => files.exportSelection(extension),
    })),
    { id: 'file.quit', label: 'Quit', section: 4, shortcuts: ['Mod+Q'], run: quit },
  ];
  return commands.map((command) => ({ ...command, menu: 'File' }));
}
