import type { Command } from 'commander';
import type { Unsubscribe } from '../../../shared/Emitter';
import { PlinthError } from '../../../shared/PlinthError';
import { findPlugins, pluginFolders } from '../../plugins/loading/findPlugins';
import type { PluginHost } from '../../plugins/loading/PluginHost';
import { withPlace } from '../../plugins/loading/sourceFrames';
import { hookFailed, pluginLog } from '../../plugins/pluginLog';
import { defaultUserData } from '../userData';
import type { Output } from './Output';
import { splitScriptArguments } from './splitScriptArguments';

interface SharedOptions {
  readonly plugins?: readonly string[];
  readonly userData?: string;
}

/** The plugins of one call that has no window. */
export class CliPlugins {
  private host: PluginHost | undefined;
  private stopLogging: Unsubscribe | undefined;
  private readonly failure = new AbortController();
  private readonly stopWatchingHooks = hookFailed.subscribe(() =>
    this.failure.abort(
      new PlinthError('illegal-state', 'A plugin failed, so the result would not be whole'),
    ),
  );
  /** A script goes on for as long as it has timers or reads pending. */
  private outlivesCall = false;

  constructor(private readonly output: Output) {}

  /** Aborts when a node's hook throws. Nobody is watching to see what a picture or an export then lacks. */
  get signal(): AbortSignal {
    return this.failure.signal;
  }

  async load(command: Command): Promise<void> {
    this.outlivesCall = command.name() === 'run';
    const given: SharedOptions[] = [];
    for (let at: Command | null = command; at; at = at.parent) given.unshift(at.opts());
    if (this.outlivesCall) given.push(splitScriptArguments(command.args.slice(1)));
    const folders = pluginFolders(
      given.findLast(({ userData }) => userData !== undefined)?.userData ?? defaultUserData(),
      given.flatMap(({ plugins = [] }) => plugins),
    );
    this.stopLogging = pluginLog.subscribe(({ severity, source, text, error }) => {
      const lines =
        severity === 'info' ? text.split('\n') : [`${severity}: ${withPlace(text, error)}`];
      for (const line of lines) this.output.report(`[${source}] ${line}`);
    });
    if (findPlugins(folders).length === 0) return;
    this.host = new (await import('../../plugins/loading/PluginHost')).PluginHost(folders);
    await this.host.update();
  }

  async finish(): Promise<void> {
    this.stopWatchingHooks();
    if (this.outlivesCall) return;
    await this.host?.unloadAll();
    this.stopLogging?.();
  }
}
