import { AsyncLocalStorage } from 'node:async_hooks';

export interface PluginInfo {
  /** The name of its folder, or of its only file. */
  readonly name: string;
  /** Absolute. Its resources are in `res` below it. */
  readonly folder: string;
}

const loading: PluginInfo[] = [];

/** The plugin whose file is being run, so that what it registers can be traced to it. Null for built-ins. */
export function currentPlugin(): PluginInfo | null {
  return loading.at(-1) ?? null;
}

export function runAsPlugin(plugin: PluginInfo, work: () => void): void {
  loading.push(plugin);
  try {
    work();
  } finally {
    loading.pop();
  }
}

const responsible = new AsyncLocalStorage<PluginInfo | null>();

/** Marks the work, and the callbacks and promises that it starts, as the plugin's. */
export function runOnBehalfOf<Result>(plugin: PluginInfo | null, work: () => Result): Result {
  return responsible.run(plugin, work);
}

/** The plugin that set the running code going, however long ago. */
export function responsiblePlugin(): PluginInfo | null {
  return responsible.getStore() ?? null;
}
