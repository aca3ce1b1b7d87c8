import type { Command } from 'commander';
import type { Unsubscribe } from '../../../shared/Emitter';
import { findPlugins, pluginFolders } from '../../plugins/loading/findPlugins';
import type { PluginHost } from '../../plugins/loading/PluginHost';
import { withPlace } from '../../plugins/loading/sourceFrames';
import { pluginLog } from '../../plugins/pluginLog';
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
  /** A script goes on for as long as it has timers or reads pending. */
  private outlivesCall = false;

  constructor(private readonly output: Output) {}

  async load(program: Command, command: Command): Promise<void> {
    this.outlivesCall = command.name() === 'run';
    const given: SharedOptions[] = [program.opts(), command.opts()];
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
    if (this.outlivesCall) return;
    await this.host?.unloadAll();
    this.stopLogging?.();
  }
}
