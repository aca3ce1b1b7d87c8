export interface PluginInfo {
  /** The name of its folder. */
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
