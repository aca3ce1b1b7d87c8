import { PlinthError } from '../../../shared/PlinthError';
import { runOnBehalfOf } from '../../plugins/currentPlugin';
import { hookFailed, reportPluginFault } from '../../plugins/pluginLog';
import type { BaseList2D } from '../nodes/BaseList2D';

let isAsking = false;

/** Whether a hook that must not change the scene is running. */
export function isInGetHook(): boolean {
  return isAsking;
}

/** Calls a hook that only answers. If a plugin's throws, that is reported and the answer is undefined. */
export function askPlugin<Result>(
  node: BaseList2D,
  hook: string,
  call: () => Result,
): Result | undefined {
  const outer = isAsking;
  isAsking = hook.startsWith('get') || hook === 'deform';
  try {
    return callGuarded(node, hook, call);
  } finally {
    isAsking = outer;
  }
}

function callGuarded<Result>(
  node: BaseList2D,
  hook: string,
  call: () => Result,
): Result | undefined {
  const { plugin, name } = node.nodeType.spec;
  // A built-in's or a script's own fault is a bug for its caller to see.
  if (!plugin) return call();
  try {
    const result = runOnBehalfOf(plugin, call);
    // A message handler may go on with slow work; any other hook's answer is needed now.
    if (result instanceof Promise && hook !== 'message')
      throw new PlinthError('invalid-argument', 'it must not be async');
    return result;
  } catch (error) {
    reportPluginFault(plugin, `${hook} of a ${name}`, error);
    hookFailed.emit();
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
