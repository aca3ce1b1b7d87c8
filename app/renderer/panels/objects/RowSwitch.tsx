import { Check, X } from 'lucide-react';
import type { PointerEvent as ReactPointerEvent, ReactElement } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { commitDrafts } from '../../connection/drafts';
import { Gesture } from '../../connection/Gesture';
import { rowControl } from '../rowControl';
import { objectsChannel, rowAt } from './objectStore';

const NEXT_DOT = { inherit: 'off', off: 'on', on: 'inherit' } as const;
const DOT_TEXT = { inherit: 'as its parent', on: 'always', off: 'hidden' };

interface RowSwitchProps {
  readonly row: bfm.ObjectRow;
  readonly name: bfm.ObjectSwitch;
}

/** A visibility dot or the enable switch. The keyboard reaches them through commands. */
export function RowSwitch({ row, name }: RowSwitchProps): ReactElement {
  const state = row.switches[name];
  if (state === null) return <span className="enable-switch" />;
  const isDot = name !== 'enabled';
  const next = isDot ? NEXT_DOT[state] : state === 'on' ? 'off' : 'on';
  const Mark = state === 'on' ? Check : X;
  const enabledText = state === 'on' ? 'Enabled' : 'Disabled';
  return (
    <span
      className={isDot ? 'visibility-dot' : 'enable-switch'}
      data-switch={name}
      data-state={state}
      data-hidden={name === 'editor' ? row.isHidden : row.isHiddenInRender}
      title={isDot ? `Visible in ${name}: ${DOT_TEXT[state]}` : enabledText}
      onPointerDown={(event) => paint(event, { from: row.node, name, state: next })}
      // Or the row's own drag would start.
      onMouseDown={(event) => event.preventDefault()}
      {...rowControl()}
    >
      {!isDot && <Mark size={12} aria-hidden />}
    </span>
  );
}

/** Gives the state to every row that the pointer is drawn over, as one undo step. Esc takes it back. */
function paint(
  down: ReactPointerEvent<HTMLElement>,
  stroke: { from: number; name: bfm.ObjectSwitch; state: bfm.SwitchState },
): void {
  if (down.button !== 0) return;
  commitDrafts();
  down.currentTarget.setPointerCapture(down.pointerId);
  const gesture = new Gesture<number>(objectsChannel, (to) =>
    objectsChannel.call(bfm.BFM_OBJECTS_SWITCH, { ...stroke, to }),
  );
  let last = stroke.from;
  gesture.preview(last);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const end = (keeps: boolean): void => {
    listening.abort();
    void (keeps ? gesture.commit() : gesture.cancel());
  };
  const onMove = ({ clientY }: PointerEvent): void => {
    const to = rowAt(document.elementFromPoint(down.clientX, clientY))?.row.node ?? last;
    if (to !== last) gesture.preview((last = to));
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', () => end(true), options);
  window.addEventListener('pointercancel', () => end(false), options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
}
