import { BaseContainer } from '../../../../shared/data/BaseContainer';
import { GeData } from '../../../../shared/data/GeData';
import { refusal } from '../../../../shared/PlinthError';
import type { ElementAnswer, ElementRequest } from '../../../../shared/protocol/dialogViews';
import { activeDialogHost, findSession } from '../running/DialogHost';
import * as ids from '../dialogIds';
import { layoutOf } from './DialogLayout';
import type { GeDialog } from '../GeDialog';
import { withStatus } from './statusBar';

type Request = (msg: BaseContainer) => ElementRequest;

const plain =
  (kind: Exclude<ElementRequest['kind'], 'setCursor' | 'restoreUndo'>): Request =>
  () => ({ kind });

const FIELD_REQUESTS = new Map<number, Request>([
  [ids.BFM_EDITFIELD_GETCURSORPOS, plain('getCursor')],
  [ids.BFM_EDITFIELD_GETBLOCKSTART, plain('getBlockStart')],
  [ids.BFM_EDITFIELD_SETCURSORPOS, (msg) => ({ kind: 'setCursor', position: msg.getInt32(1) })],
  [ids.IDM_SELECTALL, plain('selectAll')],
]);

const MULTI_LINE_REQUESTS = new Map<number, Request>([
  [ids.BFM_EDITFIELD_STOREUNDO, plain('storeUndo')],
  [ids.BFM_EDITFIELD_RESTOREUNDO, (msg) => ({ kind: 'restoreUndo', stored: msg.getString(1) })],
  [ids.BFM_EDITFIELD_FLUSHUNDO, plain('flushUndo')],
  [ids.BFM_EDITFIELD_GETUNDOSTATS, plain('getUndoStats')],
  [ids.IDM_UNDO, plain('undo')],
  [ids.IDM_REDO, plain('redo')],
  [ids.IDM_CUT, plain('cut')],
  [ids.IDM_COPY, plain('copy')],
  [ids.IDM_PASTE, plain('paste')],
  [ids.IDM_DELETE, plain('delete')],
]);

/** Throws at once for a message that the element does not take, so that the handler that sent it is named. */
export function sendToElement(dialog: GeDialog, id: number, msg: BaseContainer): Promise<GeData> {
  if (!(msg instanceof BaseContainer)) throw refusal('A message must be a BaseContainer');
  const layout = layoutOf(dialog);
  const element = layout.get(id);
  if (element.kind === 'subDialog') {
    const result = new BaseContainer();
    activeDialogHost().find(element.dialog)?.relay(msg, result);
    return Promise.resolve(GeData.container(result));
  }
  if (msg.getId() === ids.BFM_SETSTATUSBAR) {
    layout.put(withStatus(element, msg));
    return Promise.resolve(GeData.NIL);
  }
  const gadget = element.kind === 'gadget' ? element : undefined;
  const isField = ['string', 'real', 'integer', 'filename'].includes(gadget?.entry.type.name ?? '');
  const request =
    (isField && !gadget?.entry.cycle ? FIELD_REQUESTS.get(msg.getId()) : undefined) ??
    (gadget?.look?.kind === 'multiLine' ? MULTI_LINE_REQUESTS.get(msg.getId()) : undefined);
  if (!request) throw refusal(`Element ${id} takes no message ${msg.getId()}`);
  return askElement(dialog, element.key, request(msg)).then(toData);
}

/** Null if no window shows the element. */
export async function askElement(
  dialog: GeDialog,
  key: string,
  request: ElementRequest,
): Promise<ElementAnswer> {
  const session = findSession(dialog);
  return (session && (await activeDialogHost().askers.at(-1)?.(session, key, request))) ?? null;
}

function toData(answer: ElementAnswer): GeData {
  if (answer === null) return GeData.NIL;
  if (typeof answer === 'number') return GeData.int32(answer);
  if (typeof answer === 'string') return GeData.string(answer);
  const stats = new BaseContainer();
  stats.setInt32(ids.BFM_EDITFIELD_UNDOSTAT_COUNT, answer.count);
  stats.setInt32(ids.BFM_EDITFIELD_UNDOSTAT_UNDOLEVEL, answer.level);
  return GeData.container(stats);
}
