import { BaseContainer } from '../../../../shared/data/BaseContainer';
import type { DialogEvent } from '../../../../shared/protocol/dialogMessages';
import type { DialogMenuItem } from '../../../../shared/protocol/dialogViews';
import * as ids from '../dialogIds';
import type { DialogSession } from './DialogSession';
import { isTabGroup, showTab } from '../elements/tabs';

/** A message that holds an element's id under its own. */
export function noticeAbout(messageId: number, elementId: number): BaseContainer {
  const msg = new BaseContainer(messageId);
  msg.setInt32(messageId, elementId);
  return msg;
}

/** Turns what happened in the window into the dialog's message. An event for an element that has gone is dropped. */
export function receiveEvent(session: DialogSession, event: DialogEvent): void {
  const { layout } = session;
  if (event.kind === 'focus' || event.kind === 'visible') {
    const [on, off] =
      event.kind === 'focus'
        ? [ids.BFM_GOTFOCUS, ids.BFM_LOSTFOCUS]
        : [ids.BFM_VISIBLE_ON, ids.BFM_VISIBLE_OFF];
    if (session.state[event.kind] === event.isOn) return;
    session.state[event.kind] = event.isOn;
    session.notify(new BaseContainer(event.isOn ? on : off));
    return;
  }
  if (event.kind === 'menu') {
    if (offers(layout.root.menus ?? [], event.id)) act(session, event.id, 1);
    return;
  }
  const group = layout.find(event.key);
  if (group?.kind !== 'group') return;
  if (event.kind === 'tab') {
    const tab = layout.find(event.tab);
    if (isTabGroup(group) && tab?.parent === group.key)
      act(session, group.id, tab.id, () => showTab(layout, group, tab));
  } else if (event.kind === 'scroll') {
    const msg = noticeAbout(ids.BFM_SCROLLGROUP_SCROLLED, group.id);
    msg.setInt32(ids.BFM_SCROLLGROUP_X, Math.round(event.x));
    msg.setInt32(ids.BFM_SCROLLGROUP_Y, Math.round(event.y));
    session.notify(msg);
  } else if (group.look.weights) {
    const weights = { ...group.look.weights, [event.axis]: event.weights };
    layout.put({ ...group, look: { ...group.look, weights } });
    session.notify(noticeAbout(ids.BFM_WEIGHTS_CHANGED, group.id));
  }
}

function act(session: DialogSession, id: number, value: number, prepare?: () => void): void {
  const msg = new BaseContainer(ids.BFM_ACTION);
  msg.setInt32(ids.BFM_ACTION_ID, id);
  msg.setInt32(ids.BFM_ACTION_VALUE, value);
  session.send(msg, prepare);
}

function offers(items: readonly DialogMenuItem[], id: number): boolean {
  return items.some(
    (item) =>
      item !== 'separator' &&
      ('items' in item ? offers(item.items, id) : 'id' in item && item.id === id && item.isEnabled),
  );
}
