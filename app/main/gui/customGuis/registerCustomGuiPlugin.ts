import * as descriptionIds from '../../../shared/description/descriptionIds';
import { refusal } from '../../../shared/PlinthError';
import { currentPlugin } from '../../plugins/currentPlugin';
import { requireText } from '../dialogs/elements/DialogLayout';
import { CustomGui } from './CustomGui';
import { type CustomGuiPlugin, customGuiPlugins } from './customGuiPlugins';

export function registerCustomGuiPlugin({ id, name, dataTypes, gui }: CustomGuiPlugin): void {
  requireText(name, "A custom GUI's name");
  if ((id | 0) !== id || id <= 0)
    throw refusal(`The id of the custom GUI "${name}" must be a whole number above 0`);
  const [taken] =
    Object.entries(descriptionIds).find(
      ([symbol, value]) => symbol.startsWith('CUSTOMGUI_') && value === id,
    ) ?? [];
  if (taken) throw refusal(`The id of the custom GUI "${name}" is that of ${taken}`);
  const types: readonly unknown[] = Array.isArray(dataTypes) ? dataTypes : [];
  if (types.length === 0 || !types.every(Number.isInteger))
    throw refusal(`The dataTypes of "${name}" must be a list of ids such as DTYPE_REAL`);
  if (typeof gui !== 'function' || !(gui.prototype instanceof CustomGui))
    throw refusal(`The gui of "${name}" must be a class that extends CustomGui`);
  customGuiPlugins.register({ id, name, dataTypes, gui, plugin: currentPlugin() });
}
