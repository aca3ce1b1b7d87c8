import { Emitter } from '../../../shared/Emitter';
import { messageOf, PlinthError } from '../../../shared/PlinthError';
import { logForPlugin } from '../pluginLog';
import { type CompiledCode, compilePlugin } from './compile';
import { findPlugins, type FoundPlugin, listFolder, type PluginFolders } from './findPlugins';
import { PluginFiles } from './PluginFiles';
import { PluginRun } from './PluginRun';

interface Attempt {
  readonly plugin: FoundPlugin;
  readonly files: PluginFiles;
  readonly outcome: { entry: string; code: CompiledCode } | { error: unknown };
}

/** Keeps what is registered in step with the plugins on disk. */
export class PluginHost {
  /** Registrations were withdrawn or added. Nothing runs between the change and this event. */
  readonly changed = new Emitter();
  private readonly attempts = new Map<string, Attempt>();
  private readonly runs = new Map<string, PluginRun>();
  private lastUpdate: Promise<unknown> = Promise.resolve();
  private hasLoaded = false;

  constructor(private readonly folders: PluginFolders) {}

  /** Loads new and changed plugins, or all of them, and unloads those that are gone. Their faults go to the log. */
  update({ all = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      const found = findPlugins(this.folders);
      const roots = new Set(found.map(({ root }) => root));
      const gone = [...this.attempts.values()].filter(({ plugin }) => !roots.has(plugin.root));
      const attempts = await Promise.all(found.map((plugin) => this.prepare(plugin, all)));
      const due = attempts.filter((attempt) => attempt !== null);
      for (const { plugin } of gone) {
        this.unload(plugin.root);
        logForPlugin(plugin, 'info', 'Unloaded, because its files are gone.');
      }
      for (const attempt of due) this.load(attempt);
      this.hasLoaded = true;
      if (gone.length + due.length > 0) this.changed.emit();
    });
  }

  unloadAll(): Promise<void> {
    return this.inTurn(() => {
      for (const root of [...this.attempts.keys()].reverse()) this.unload(root);
    });
  }

  /** Every folder in which a change could matter, with those that may yet become plugins. */
  listFolders(): string[] {
    const roots = [this.folders.user, ...this.folders.named];
    return [
      ...roots.flatMap((root) => [root, ...listFolder(root)]).flatMap((at) => [at, `${at}/src`]),
      ...[...this.attempts.values()].flatMap(({ files }) => files.listFolders()),
    ];
  }

  private inTurn(work: () => Promise<void> | void): Promise<void> {
    const done = this.lastUpdate.then(work);
    this.lastUpdate = done.catch(() => undefined);
    return done;
  }

  /** Null if there is nothing new to load or to report. */
  private async prepare(plugin: FoundPlugin, isForced: boolean): Promise<Attempt | null> {
    const last = this.attempts.get(plugin.root);
    if (isForced || last?.plugin.entry !== plugin.entry || last.files.hasChanged())
      return attempt(plugin);
    if (!('error' in last.outcome)) return null;
    // What it failed to import may have appeared since.
    const again = await attempt(plugin);
    const isSame =
      'error' in again.outcome && messageOf(again.outcome.error) === messageOf(last.outcome.error);
    return isSame ? null : again;
  }

  private load(next: Attempt): void {
    const { plugin, outcome } = next;
    const old = this.runs.get(plugin.root);
    this.attempts.set(plugin.root, next);
    const fail = (error: unknown): void => {
      const doing = old ? 'Reloading failed, so the last version stays' : 'Loading failed';
      logForPlugin(plugin, 'error', `${doing}: ${messageOf(error)}`, error);
    };
    if ('error' in outcome) {
      fail(outcome.error);
      return;
    }
    old?.registrations.withdraw();
    try {
      this.runs.set(plugin.root, new PluginRun(plugin, outcome.entry, outcome.code));
    } catch (error) {
      old?.registrations.restore();
      fail(error);
      return;
    }
    old?.stopTimers();
    if (this.hasLoaded) logForPlugin(plugin, 'info', old ? 'Reloaded.' : 'Loaded.');
  }

  private unload(root: string): void {
    this.runs.get(root)?.end();
    this.runs.delete(root);
    this.attempts.delete(root);
  }
}

async function attempt(plugin: FoundPlugin): Promise<Attempt> {
  const files = new PluginFiles(plugin);
  const { entry } = plugin;
  try {
    if (entry === null)
      throw new PlinthError(
        'not-found',
        'its folder has several sources but no index.ts or index.js',
      );
    const code = await compilePlugin(plugin, entry, (file) => files.note(file));
    return { plugin, files, outcome: { entry, code } };
  } catch (error) {
    return { plugin, files, outcome: { error } };
  }
}
