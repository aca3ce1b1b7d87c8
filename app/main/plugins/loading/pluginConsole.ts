import { Console } from 'node:console';
import { Writable } from 'node:stream';
import type { PluginInfo } from '../currentPlugin';
import { type LogEntry, logForPlugin } from '../pluginLog';

/** A whole `console` whose output goes to the log under the plugin's name. */
export function pluginConsole(plugin: PluginInfo): Console {
  let errorInHand: unknown;
  const stream = (severity: LogEntry['severity']): Writable =>
    new Writable({
      decodeStrings: false,
      write(text: string, _encoding, done) {
        logForPlugin(plugin, severity, text.replace(/\n$/, ''), errorInHand);
        done();
      },
    });
  // A printed error gives its frames to the log, which maps them to the source.
  const printer = (severity: LogEntry['severity']): Console['log'] => {
    const target = new Console(stream(severity));
    return (...values: unknown[]) => {
      errorInHand = values.find((value) => value instanceof Error);
      target.log(...values.map((value) => (value instanceof Error ? String(value) : value)));
      errorInHand = undefined;
    };
  };
  return Object.assign(new Console(stream('info')), {
    warn: printer('warning'),
    error: printer('error'),
  });
}
