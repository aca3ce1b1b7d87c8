import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { Registrations } from '../../../shared/Registry';
import { type PluginInfo, runAsPlugin, runOnBehalfOf } from '../currentPlugin';
import { reportPluginFault } from '../pluginLog';
import type { CompiledCode } from './compile';
import { pluginConsole } from './pluginConsole';

type StartTimer = (callback: () => void, delay?: number) => NodeJS.Timeout;

/** One evaluation of a plugin's code: what it registered, and the timers that it started. */
export class PluginRun {
  readonly registrations = new Registrations();
  private readonly timers = new Set<NodeJS.Timeout>();

  /** Code that throws leaves nothing behind. */
  constructor(
    private readonly plugin: PluginInfo,
    entry: string,
    code: CompiledCode,
  ) {
    const module = { exports: {} };
    const forget = (timer: NodeJS.Timeout): void => {
      this.timers.delete(timer);
      clearTimeout(timer);
    };
    const scope = {
      module,
      exports: module.exports,
      require: createRequire(entry),
      console: pluginConsole(plugin),
      setTimeout: this.tracked(setTimeout),
      setInterval: this.tracked(setInterval),
      clearTimeout: forget,
      clearInterval: forget,
    };
    try {
      const body = compileFunction(code.text, Object.keys(scope), { filename: code.name });
      const evaluate = (): void => void Reflect.apply(body, undefined, Object.values(scope));
      runOnBehalfOf(plugin, () => runAsPlugin(plugin, () => this.registrations.record(evaluate)));
    } catch (error) {
      this.end();
      throw error;
    }
  }

  end(): void {
    this.registrations.withdraw();
    this.stopTimers();
  }

  stopTimers(): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.timers.clear();
  }

  /** A proxy, so that `promisify(setTimeout)` still works. */
  private tracked(start: StartTimer): StartTimer {
    const repeats = start === setInterval;
    return new Proxy(start, {
      apply: (_start, _self, [callback, delay, ...args]: [StartTimer, number, ...unknown[]]) => {
        const timer = start(() => {
          if (!repeats) this.timers.delete(timer);
          try {
            runOnBehalfOf(this.plugin, (): unknown => Reflect.apply(callback, timer, args));
          } catch (error) {
            reportPluginFault(this.plugin, 'A timer', error);
          }
        }, delay);
        this.timers.add(timer);
        // An interval would keep a command from ever ending.
        return repeats ? timer.unref() : timer;
      },
    });
  }
}
