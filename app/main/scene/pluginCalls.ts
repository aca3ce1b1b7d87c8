import { reportPluginFault } from '../plugins/pluginLog';
import type { BaseList2D } from './BaseList2D';

/** Calls a hook that only answers. If a plugin's throws, that is reported and the answer is undefined. */
export function askPlugin<Result>(
  node: BaseList2D,
  hook: string,
  call: () => Result,
): Result | undefined {
  try {
    return call();
  } catch (error) {
    const { plugin, name } = node.nodeType.spec;
    // A built-in's or a script's own fault is a bug for its caller to see.
    if (!plugin) throw error;
    reportPluginFault(plugin, `${hook} of a ${name}`, error);
    return undefined;
  }
}

/** Calls a hook that may edit. In a transaction, what it did before it threw is taken back. */
export function tellPlugin<Result>(
  node: BaseList2D,
  hook: string,
  call: () => Result,
): Result | undefined {
  return askPlugin(node, hook, () => {
    const transactions = node.home?.transactions;
    if (!transactions?.isOpen) return call();
    let result: Result | undefined;
    transactions.record(() => {
      node.willChangePrivateData();
      result = call();
    });
    return result;
  });
}
