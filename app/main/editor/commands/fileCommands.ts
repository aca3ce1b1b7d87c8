import type { Command } from '../../gui/Command';
import type { AssetActions } from '../../managers/assets/AssetActions';
import { BaseDocument } from '../../scene/BaseDocument';
import { createExampleScene } from '../exampleScene';
import { UNTITLED } from '../OpenScene';
import type { SceneFiles } from '../SceneFiles';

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
      run: () => files.replaceWith(createExampleScene(), { ...UNTITLED, name: 'Example' }),
    },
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
    {
      id: 'file.exportGlb',
      label: 'Export GLB…',
      section: 2,
      shortcuts: ['Mod+E'],
      run: () => files.export('glb'),
    },
    { id: 'file.exportGltf', label: 'Export glTF…', section: 2, run: () => files.export('gltf') },
    { id: 'file.quit', label: 'Quit', section: 3, shortcuts: ['Mod+Q'], run: quit },
  ];
  return commands.map((command) => ({ ...command, menu: 'File' }));
}
