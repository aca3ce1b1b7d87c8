import { onTestFinished } from 'vitest';
import { Registrations } from '../../../shared/Registry';
import { runAsPlugin } from '../../plugins/currentPlugin';
import { type LogEntry, pluginLog } from '../../plugins/pluginLog';
import * as sdk from '../../sdk';

const MESSAGE_NAMES = new Map(
  Object.entries(sdk).flatMap(([name, value]) =>
    name.startsWith('MSG_') ? [[value, name.replace(/^MSG_(DESCRIPTION_|MULTI_)?/, '')]] : [],
  ),
);

/** Registers types as a plugin called "spy" would, until the test ends. */
export function asPlugin(register: () => void) {
  const registrations = new Registrations();
  registrations.record(() => runAsPlugin({ name: 'spy', folder: '/plugins/spy' }, register));
  onTestFinished(() => registrations.withdraw());
  return registrations;
}

export function collectLog() {
  const entries: LogEntry[] = [];
  onTestFinished(pluginLog.subscribe((entry) => entries.push(entry)));
  return entries;
}

/** An object type "spy" with these hooks and parameters. It notes the messages that it hears, less those that only ask. */
export function spyObject(
  hooks: Partial<sdk.ObjectData> & ThisType<Record<string, never>> = {},
  description = [],
  more = {},
) {
  const heard: string[] = [];
  class Spy extends sdk.ObjectData {}
  Object.assign(Spy.prototype, hooks, {
    message(node, message) {
      const name = MESSAGE_NAMES.get(message.type)!;
      if (!/^(FILTER|GET)/.test(name)) heard.push(message.event ?? name);
      return hooks.message?.call(this, node, message);
    },
  });
  const registrations = asPlugin(() =>
    sdk.registerObjectPlugin({
      id: 1_000_001,
      key: 'spy',
      name: 'Spy',
      description,
      data: Spy,
      ...more,
    }),
  );
  return { Spy, registrations, take: () => heard.splice(0) };
}
