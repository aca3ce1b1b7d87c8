import { create } from 'zustand';
import * as bfm from '../../shared/protocol/dialogMessages';
import type { DialogView } from '../../shared/protocol/dialogViews';
import { type ActionValue, BFM_ACTION } from '../../shared/protocol/interactionMessages';
import { commitDrafts } from '../connection/drafts';
import { endpoint } from '../connection/endpoint';
import { Gesture } from '../connection/Gesture';
import { reportError } from '../connection/notices';
import { subjectSource } from '../connection/subjectSource';
import type { ValueSource } from '../gadgets/ValueSource';

export interface ShownDialog {
  readonly number: number;
  readonly view: DialogView;
  readonly source: ValueSource;
}

interface Dialogs {
  /** In the order of opening, which keeps their elements in place in the page. */
  readonly shown: ReadonlyMap<number, ShownDialog>;
  /** From back to front. */
  readonly order: readonly number[];
}

/** No gadget of a dialog asks for links, files or menus; main refuses such requests for this subject. */
const NO_NODES = 0;

export const dialogsChannel = endpoint.channel(bfm.DIALOGS);
export const useDialogs = create<Dialogs>(() => ({ shown: new Map(), order: [] }));

export function connectDialogs(): void {
  dialogsChannel.handle(bfm.BFM_DIALOG_LAYOUT, ({ dialog, view, values }) => {
    const { shown } = useDialogs.getState();
    const source = shown.get(dialog)?.source ?? dialogSource(dialog);
    source.values.setState(new Map(values), true);
    useDialogs.setState({ shown: new Map(shown).set(dialog, { number: dialog, view, source }) });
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
  dialogsChannel.post(bfm.BFM_DIALOGS_SUBSCRIBE, {});
}

export function requestClose(dialog: number): void {
  commitDrafts();
  dialogsChannel.call(bfm.BFM_CHECKCLOSE, { dialog }).catch(reportError);
}

function dialogSource(subject: number): ValueSource {
  const commit = (id: string, value: ActionValue): Promise<void> =>
    dialogsChannel.call(BFM_ACTION, { subject, id, value });
  return {
    ...subjectSource(NO_NODES),
    commit,
    beginEdit: (key) => new Gesture<ActionValue>(dialogsChannel, (value) => commit(key, value)),
    command: (key) => {
      commitDrafts();
      commit(key, { kind: 'value', value: true }).catch(reportError);
    },
  };
}
