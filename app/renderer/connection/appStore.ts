import { create } from 'zustand';
import * as bfm from '../../shared/protocol/appMessages';
import { commitDrafts } from './drafts';
import { readDrop } from './dragData';
import { endpoint } from './endpoint';
import { reportError, showNotice, useNotices } from './notices';
import { receiveProgress } from './progress';

export const appChannel = endpoint.channel('app');

interface AppStore {
  /** Null until main has answered. */
  readonly state: bfm.AppState | null;
  readonly mainCommands: readonly bfm.CommandInfo[];
  /** What the control in use accepts, for the status bar. */
  readonly hint: string | null;
  readonly isConnected: boolean;
}

export const useApp = create<AppStore>(() => ({
  state: null,
  mainCommands: [],
  hint: null,
  isConnected: true,
}));

export function setHint(hint: string | null): void {
  useApp.setState({ hint });
}

export function openRecent(path: string): void {
  commitDrafts();
  appChannel.call(bfm.BFM_OPEN_RECENT, { path }).catch(reportError);
}

/** Hands a drop to main. Call it in the drop event itself. */
export function sendDrop(transfer: DataTransfer, target: bfm.DropTarget): void {
  commitDrafts();
  readDrop(transfer)
    .then((payload) => appChannel.call(bfm.BFM_DRAGRECEIVE, { target, payload }))
    .catch(reportError);
}

export function connectApp(): void {
  appChannel.handle(bfm.BFM_APP_STATE, ({ state }) => useApp.setState({ state }));
  appChannel.handle(bfm.BFM_COMMAND_LIST, ({ commands }) =>
    useApp.setState({ mainCommands: commands }),
  );
  appChannel.handle(bfm.BFM_NOTICE, ({ notice }) => showNotice(notice));
  appChannel.handle(bfm.BFM_CLEAR_NOTICES, () => useNotices.setState({ notices: [] }));
  appChannel.handle(bfm.BFM_SETSTATUSBAR, receiveProgress);
  endpoint.failed.subscribe(reportError);
  endpoint.closed.subscribe(() => useApp.setState({ isConnected: false }));
  endpoint.start();
  appChannel.post(bfm.BFM_INIT, {});
}

/** Shows a question box, and gives the index of the chosen button or null. */
export function ask(question: bfm.Question): Promise<number | null> {
  return appChannel.call(bfm.BFM_QUESTION, { question });
}
