import type { Unsubscribe } from '../../../../shared/Emitter';
import type { PluginInfo } from '../../../plugins/currentPlugin';
import { commandPlugins } from '../../../plugins/registerCommandPlugin';
import { nodeTypes } from '../../../scene/types/nodeTypes';

function registered(): { readonly plugin?: PluginInfo | null }[] {
  return [...commandPlugins, ...[...nodeTypes].map(({ spec }) => spec)];
}

/** Tells when the commands and node types that a plugin has now are gone, as after its reload or removal. */
export function onPluginWithdrawn(plugin: PluginInfo | null, listener: () => void): Unsubscribe {
  const own =
    plugin &&
    registered().find(
      (item) => item.plugin?.name === plugin.name && item.plugin.folder === plugin.folder,
    );
  const check = (): void => {
    if (own && !registered().includes(own)) listener();
  };
  // Not at once: a reload that fails puts the old registrations back.
  const subscriptions = [commandPlugins, nodeTypes].map(({ changed }) =>
    changed.subscribe(() => queueMicrotask(check)),
  );
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
