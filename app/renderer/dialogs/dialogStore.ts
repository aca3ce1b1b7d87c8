import { flushSync } from 'react-dom';
import { create } from 'zustand';
import * as bfm from '../../shared/protocol/dialogMessages';
import type { DialogView } from '../../shared/protocol/dialogViews';
import { type ActionValue, BFM_ACTION } from '../../shared/protocol/interactionMessages';
import * as parameters from '../../shared/protocol/parameterMessages';
import { commitDrafts } from '../connection/drafts';
import { endpoint } from '../connection/endpoint';
import { Gesture } from '../connection/Gesture';
import { reportError } from '../connection/notices';
import { subjectSource } from '../connection/subjectSource';
import type { ValueSource } from '../gadgets/ValueSource';
import { answerRequest, keepingFocus } from './shownElements';

interface DialogSource extends ValueSource {
  /** Waits for the values that are on their way. */
  areCommitsAccepted(): Promise<boolean>;
}

export interface ShownDialog {
  readonly number: number;
  readonly view: DialogView;
  readonly source: DialogSource;
}

interface Dialogs {
  /** In the order of opening, which keeps their elements in place in the page. */
  readonly shown: ReadonlyMap<number, ShownDialog>;
  /** From back to front. */
  readonly order: readonly number[];
}

/** A dialog's gadgets stand for no nodes. */
const NO_NODES = 0;

export const dialogsChannel = endpoint.channel(bfm.DIALOGS);
export const useDialogs = create<Dialogs>(() => ({ shown: new Map(), order: [] }));

export function connectDialogs(): void {
  dialogsChannel.handle(bfm.BFM_DIALOG_LAYOUT, ({ dialog, view, values }) => {
    const { shown } = useDialogs.getState();
    const source = shown.get(dialog)?.source ?? dialogSource(dialog);
    keepingFocus(() =>
      flushSync(() => {
        source.values.setState(new Map(values), true);
        useDialogs.setState({
          shown: new Map(shown).set(dialog, { number: dialog, view, source }),
        });
      }),
    );
  });
  dialogsChannel.handle(bfm.BFM_DIALOG_VALUES, ({ dialog, values }) => {
    useDialogs
      .getState()
      .shown.get(dialog)
      ?.source.values.setState((old) => new Map([...old, ...values]), true);
  });
  dialogsChannel.handle(bfm.BFM_DIALOG_ORDER, ({ dialogs }) =>
    useDialogs.setState(({ shown }) => ({
      order: dialogs,
      shown: new Map([...shown].filter(([number]) => dialogs.includes(number))),
    })),
  );
  dialogsChannel.handle(bfm.BFM_DIALOG_REQUEST, async ({ dialog, key, request }) => {
    // React first shows the values that came before the request.
    await new Promise((resolve) => setTimeout(resolve));
    return answerRequest(dialog, key, request);
  });
  dialogsChannel.post(bfm.BFM_DIALOGS_SUBSCRIBE, {});
}

export function tellDialog(dialog: number, event: bfm.DialogEvent): void {
  dialogsChannel.post(bfm.BFM_DIALOG_EVENT, { dialog, event });
}

export function findDocked(pluginId: unknown): ShownDialog | undefined {
  return [...useDialogs.getState().shown.values()].find(
    ({ view }) => view.dockedAs && view.dockedAs === pluginId,
  );
}

export function requestClose(dialog: number): void {
  commitDrafts();
  dialogsChannel.call(bfm.BFM_CHECKCLOSE, { dialog }).catch(reportError);
}

function dialogSource(subject: number): DialogSource {
  const { call } = dialogsChannel;
  const unanswered = new Set<Promise<void>>();
  const commit = (id: string, value: ActionValue): Promise<void> => {
    const answer = call(BFM_ACTION, { subject, id, value });
    unanswered.add(answer);
    return answer.finally(() => unanswered.delete(answer));
  };
  return {
    ...subjectSource(NO_NODES),
    commit,
    areCommitsAccepted: () =>
      Promise.all(unanswered).then(
        () => true,
        () => false,
      ),
    pick: undefined,
    notify: () => undefined,
    listPopupItems: (key) => call(parameters.BFM_PARAMETER_POPUP_ITEMS, { subject, key }),
    choosePopupItem: (key, value) => void commit(key, { kind: 'value', value }).catch(reportError),
    drop: (key, payload) => call(parameters.BFM_PARAMETER_DROP, { subject, key, payload }),
    browse: (key) => call(parameters.BFM_PARAMETER_BROWSE, { subject, key }),
    listLinkTargets: (key, search) =>
      call(parameters.BFM_PARAMETER_LINK_TARGETS, { subject, key, search }),
    beginEdit: (key) => new Gesture<ActionValue>(dialogsChannel, (value) => commit(key, value)),
    command: (key) => {
      commitDrafts();
      commit(key, { kind: 'value', value: true }).catch(reportError);
    },
  };
}
