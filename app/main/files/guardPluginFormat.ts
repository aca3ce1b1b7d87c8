import { codeOf, messageOf, PlinthError } from '../../shared/PlinthError';
import { type PluginInfo, runOnBehalfOf } from '../plugins/currentPlugin';
import { withPlace } from '../plugins/loading/sourceFrames';
import { reportPluginFault } from '../plugins/pluginLog';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import type { LoadedScene, SceneFormat, SceneOutput } from './sceneFormats';

/** The same format, with its results checked and its faults put down to the plugin. */
export function guardPluginFormat(format: SceneFormat, plugin: PluginInfo): SceneFormat {
  const named = async <Result>(work: () => Promise<Result>): Promise<Result> => {
    try {
      return await runOnBehalfOf(plugin, work);
    } catch (error) {
      const text = withPlace(`plugin "${plugin.name}": ${messageOf(error)}`, error);
      throw new PlinthError(codeOf(error), text, { cause: error });
    }
  };
  const guarded: SceneFormat = {
    name: format.name,
    extensions: format.extensions.map((ending) => ending.replace(/^\*?\./, '').toLowerCase()),
    recognizes(bytes) {
      try {
        return format.recognizes?.(bytes) ?? false;
      } catch (error) {
        reportPluginFault(plugin, `recognizes of "${format.name}"`, error);
        return false;
      }
    },
  };
  if (format.read)
    guarded.read = (...args) => named(async () => checkScene(await format.read?.(...args)));
  if (format.write)
    guarded.write = (...args) => named(async () => checkOutput(await format.write?.(...args)));
  return guarded;
}

function checkScene({ doc, warnings = [] }: Partial<LoadedScene> = {}): LoadedScene {
  if (doc instanceof BaseDocument) return { doc, warnings };
  throw new PlinthError('invalid-argument', 'read must return { doc, warnings }');
}

function checkOutput({ files, warnings = [] }: Partial<SceneOutput> = {}): SceneOutput {
  if (!files) throw new PlinthError('invalid-argument', 'write must return { files, warnings }');
  // A generator runs here, where its faults are still the plugin's.
  const whole = files.map(({ path, content }) => ({
    path,
    content:
      typeof content === 'string' || content instanceof Uint8Array ? [content] : [...content],
  }));
  return { files: whole, warnings };
}
