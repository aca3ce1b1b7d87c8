import type { DescEntry } from '../../../shared/description/DescEntry';
import { Registry } from '../../../shared/Registry';
import { type PluginInfo, runOnBehalfOf } from '../../plugins/currentPlugin';
import { reportPluginFault } from '../../plugins/pluginLog';
import type { CustomGui } from './CustomGui';

export interface CustomGuiPlugin {
  /** What a parameter gives as its `customGui`. */
  readonly id: number;
  /** Shown in a row's Gadget menu. */
  readonly name: string;
  /** The DTYPE_* ids, or those of registered data types, that it can show. */
  readonly dataTypes: readonly number[];
  /** One is made for each place that shows it. */
  readonly gui: new (parameter: DescEntry) => CustomGui;
}

export interface RegisteredCustomGui extends CustomGuiPlugin {
  readonly plugin: PluginInfo | null;
}

export const customGuiPlugins = new Registry<RegisteredCustomGui>('custom GUI', ({ id }) => [id]);

/** Makes the GUI and has `open` show it. Null if there is none for this type, or if it failed, which is reported. */
export function openCustomGui(
  id: number,
  parameter: DescEntry,
  open: (gui: CustomGui) => void,
): CustomGui | null {
  const registered = customGuiPlugins.find(id);
  if (!registered?.dataTypes.includes(parameter.dtype)) return null;
  try {
    return runOnBehalfOf(registered.plugin, () => {
      const gui = new registered.gui(parameter);
      open(gui);
      return gui.isOpen() ? gui : null;
    });
  } catch (error) {
    reportPluginFault(registered.plugin, `Opening the custom GUI "${registered.name}"`, error);
    return null;
  }
}
