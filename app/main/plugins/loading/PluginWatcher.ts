import { type FSWatcher, watch } from 'node:fs';
import { messageOf } from '../../../shared/PlinthError';
import { logForPlugin, reportPluginFault } from '../pluginLog';
import { statOf } from './findPlugins';
import type { PluginHost } from './PluginHost';

/** A save is often several writes and a rename. */
const SETTLE_MS = 80;

/** Updates the host when files change. It watches folders, because a save by rename replaces the file. */
export class PluginWatcher {
  /** By path and identity, since a folder may be replaced by another of its name. */
  private readonly watchers = new Map<string, FSWatcher | null>();
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(private readonly host: PluginHost) {}

  async update(options?: { all: boolean }): Promise<void> {
    await this.host.update(options);
    if (!this.isStopped) this.follow(this.host.listFolders());
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.follow([]);
  }

  private follow(folders: readonly string[]): void {
    const wanted = new Map<string, string>();
    for (const folder of folders) {
      const stats = statOf(folder);
      if (stats?.isDirectory()) wanted.set(`${stats.ino} ${stats.birthtimeMs} ${folder}`, folder);
    }
    for (const [key, watcher] of this.watchers) {
      if (wanted.has(key)) continue;
      watcher?.close();
      this.watchers.delete(key);
    }
    for (const [key, folder] of wanted) {
      if (this.watchers.has(key)) continue;
      this.watchers.set(key, this.open(folder));
      // A file may have been written before its folder was watched.
      this.schedule();
    }
  }

  private open(folder: string): FSWatcher | null {
    const look = (): void => this.schedule();
    try {
      return watch(folder, { persistent: false }, look).on('error', look);
    } catch (error) {
      const remedy = 'Use Plugins > Reload Plugins after a change.';
      logForPlugin(null, 'warning', `Cannot watch ${folder}: ${messageOf(error)}. ${remedy}`);
      return null;
    }
  }

  /** Later events do not put it off, or a file that is written all the time would block every reload. */
  private schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.update().catch((error: unknown) => reportPluginFault(null, 'Reloading plugins', error));
    }, SETTLE_MS).unref();
  }
}
