import { create, createStore } from 'zustand';
import * as bfm from '../../../shared/protocol/attributeMessages';
import { type ActionValue, BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import type { ValueView } from '../../../shared/protocol/views';
import { endpoint } from '../../connection/endpoint';
import { Gesture } from '../../connection/Gesture';
import type { ValueSource } from '../../gadgets/ValueSource';

const channel = endpoint.channel('attributes');

export interface ShownAttributes {
  readonly layout: bfm.AttributeLayout;
  readonly source: ValueSource;
}

export const useAttributes = create<{ shown: ShownAttributes | null }>(() => ({ shown: null }));

/** Asks main for the selection's parameters until the returned function is called. */
export function subscribeToAttributes(): () => void {
  const subscribe = (isShown: boolean): void =>
    channel.post(bfm.BFM_ATTRIBUTES_SUBSCRIBE, { isShown, locale: navigator.language });
  subscribe(true);
  return () => subscribe(false);
}

channel.handle(bfm.BFM_ATTRIBUTES_LAYOUT, ({ layout, values }) => {
  const { shown } = useAttributes.getState();
  if (!layout) {
    useAttributes.setState({ shown: null });
    return;
  }
  // The same nodes keep their source, so that drafts and drags outlive a new layout.
  const source =
    shown?.layout.subject === layout.subject ? shown.source : createSource(layout.subject);
  source.values.setState(new Map(values), true);
  useAttributes.setState({ shown: { layout, source } });
});

channel.handle(bfm.BFM_ATTRIBUTES_VALUES, ({ values }) => {
  useAttributes
    .getState()
    .shown?.source.values.setState((known) => new Map([...known, ...values]), true);
});

function createSource(subject: number): ValueSource {
  const commit = (id: string, value: ActionValue): Promise<void> =>
    channel.call(BFM_ACTION, { subject, id, value });
  return {
    values: createStore<ReadonlyMap<string, ValueView>>(() => new Map()),
    commit,
    beginEdit: (key) => new Gesture<ActionValue>(channel, (value) => commit(key, value)),
    drop: (key, payload) => channel.call(bfm.BFM_ATTRIBUTES_DROP, { subject, key, payload }),
    browse: (key) => channel.call(bfm.BFM_ATTRIBUTES_BROWSE, { subject, key }),
    listLinkTargets: (key, search) =>
      channel.call(bfm.BFM_ATTRIBUTES_LINK_TARGETS, { subject, key, search }),
    reveal: (node) => channel.post(bfm.BFM_ATTRIBUTES_REVEAL, { node }),
  };
}
