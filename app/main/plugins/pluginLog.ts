import { Emitter } from '../../shared/Emitter';
import { messageOf } from '../../shared/PlinthError';
import type { PluginInfo } from './currentPlugin';

export interface LogEntry {
  readonly severity: 'info' | 'warning' | 'error';
  /** The plugin's name. */
  readonly source: string;
  readonly text: string;
  readonly error?: unknown;
}

/** What plugins print, and how they fail. The editor shows it in the Console; the command line on stderr. */
export const pluginLog = new Emitter<LogEntry>();

/** A hook of a plugin's node threw, so the scene may lack something. */
export const hookFailed = new Emitter();

export function logForPlugin(
  plugin: PluginInfo | null,
  severity: LogEntry['severity'],
  text: string,
  error?: unknown,
): void {
  pluginLog.emit({ severity, source: plugin?.name ?? 'Plinth', text, error });
}

/** `doing` reads as in "getGeometry of "Fence" failed". */
export function reportPluginFault(plugin: PluginInfo | null, doing: string, error: unknown): void {
  logForPlugin(plugin, 'error', `${doing} failed: ${messageOf(error)}`, error);
}
