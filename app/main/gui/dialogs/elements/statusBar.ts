import type { BaseContainer } from '../../../../shared/data/BaseContainer';
import { DA_VECTOR } from '../../../../shared/data/dataTypeIds';
import { refusal } from '../../../../shared/PlinthError';
import type { StatusView } from '../../../../shared/protocol/dialogViews';
import type { DialogElement } from './DialogElement';
import * as ids from '../dialogIds';

export const NO_STATUS: StatusView = {
  text: '',
  help: '',
  hasProgress: false,
  progress: 0,
  isSpinning: false,
  isFullSize: false,
};

/** The element after BFM_SETSTATUSBAR. What the message leaves out stays. */
export function withStatus(element: DialogElement, msg: BaseContainer): DialogElement {
  if (element.kind === 'group' && element.look.status)
    return { ...element, look: { ...element.look, status: statusAfter(element.look.status, msg) } };
  if (element.kind === 'gadget' && element.look?.kind === 'progress')
    return { ...element, look: { ...element.look, status: statusAfter(element.look.status, msg) } };
  throw refusal(`Element ${element.id} is neither a progress bar nor a group with a status bar`);
}

function statusAfter(old: StatusView, msg: BaseContainer): StatusView {
  const tint = msg.getData(ids.BFM_STATUSBAR_TINT_COLOR);
  const { x, y, z } = tint.getVector();
  const progress = msg.getFloat(ids.BFM_STATUSBAR_PROGRESS, old.progress) || 0;
  return {
    text: msg.getString(ids.BFM_STATUSBAR_TXT, old.text),
    help: msg.getString(ids.BFM_STATUSBAR_HELP, old.help),
    hasProgress: msg.getBool(ids.BFM_STATUSBAR_PROGRESSON, old.hasProgress),
    progress: Math.min(Math.max(progress, 0), 1),
    isSpinning: msg.getBool(ids.BFM_STATUSBAR_PROGRESSSPIN, old.isSpinning),
    isFullSize: msg.getBool(ids.BFM_STATUSBAR_PROGRESSFULLSIZE, old.isFullSize),
    tint: tint.getType() === DA_VECTOR ? [x, y, z] : old.tint,
  };
}
