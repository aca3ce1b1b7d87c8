import { createStore } from 'zustand';
import { type ActionValue, BFM_ACTION } from '../../shared/protocol/interactionMessages';
import * as bfm from '../../shared/protocol/parameterMessages';
import type { ValueView } from '../../shared/protocol/views';
import type { ValueSource } from '../gadgets/ValueSource';
import { endpoint } from './endpoint';
import { Gesture } from './Gesture';
import { reportError } from './notices';

export const parametersChannel = endpoint.channel('parameters');

parametersChannel.post(bfm.BFM_PARAMETER_LOCALE, { locale: navigator.language });

export interface SubjectSource extends ValueSource {
  readonly subject: number;
}

/** Connects gadgets to the parameters of the nodes that main knows as `subject`. */
export function subjectSource(subject: number): SubjectSource {
  const { call, post } = parametersChannel;
  const commit = (id: string, value: ActionValue): Promise<void> =>
    call(BFM_ACTION, { subject, id, value });
  return {
    subject,
    values: createStore<ReadonlyMap<string, ValueView>>(() => new Map()),
    hasNodes: subject > 0,
    commit,
    beginEdit: (key) => new Gesture<ActionValue>(parametersChannel, (value) => commit(key, value)),
    command: (key, command) =>
      void call(bfm.BFM_PARAMETER_COMMAND, { subject, key, command }).catch(reportError),
    notify: (key, notice) => post(bfm.BFM_PARAMETER_NOTIFY, { subject, key, ...notice }),
    listPopupItems: (key) => call(bfm.BFM_PARAMETER_POPUP_ITEMS, { subject, key }),
    choosePopupItem: (key, chosen) =>
      void call(bfm.BFM_PARAMETER_POPUP_CHOICE, { subject, key, chosen }).catch(reportError),
    drop: (key, payload) => call(bfm.BFM_PARAMETER_DROP, { subject, key, payload }),
    browse: (key) => call(bfm.BFM_PARAMETER_BROWSE, { subject, key }),
    listLinkTargets: (key, search) =>
      call(bfm.BFM_PARAMETER_LINK_TARGETS, { subject, key, search }),
    pick: (key) => ({
      ended: call(bfm.BFM_PARAMETER_PICK, { subject, key }),
      end: () => post(bfm.BFM_PARAMETER_PICK_END, { subject, key }),
    }),
    reveal: (node) => post(bfm.BFM_PARAMETER_REVEAL, { node }),
  };
}
