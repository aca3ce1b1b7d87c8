import { responsiblePlugin } from '../currentPlugin';
import { reportPluginFault } from '../pluginLog';
import { sourceFrames } from './sourceFrames';

/** Logs what plugins throw from callbacks and promises, which would end the process. `onOther` gets the rest. */
export function catchStrayFaults(onOther: (error: unknown) => void): void {
  const handle = (error: unknown): void => {
    const [frame] = sourceFrames(error);
    const plugin = frame ? frame.plugin : responsiblePlugin();
    if (plugin) reportPluginFault(plugin, 'Background work', error);
    else onOther(error);
  };
  process.on('uncaughtException', handle).on('unhandledRejection', handle);
}
