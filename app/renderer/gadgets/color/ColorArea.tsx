import { type CSSProperties, type ReactElement, useEffect, useRef, useState } from 'react';
import { clamp } from '../../../shared/clamp';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import { commitDrafts } from '../../connection/drafts';
import { ARROWS, arrowStep } from '../arrows';
import { fractionAt, type PointerPlace } from '../fractionAt';
import { trackDrag } from '../trackDrag';
import type { Edit, GadgetProps } from '../ValueSource';

type Place = readonly [x: number, y: number];

interface ColorAreaProps {
  readonly gadget: GadgetProps;
  readonly className: string;
  readonly label: string;
  readonly valueText: string;
  readonly x: number;
  /** A bar has none. */
  readonly y?: number;
  readonly isMixed: boolean;
  readonly style?: CSSProperties;
  readonly actionAt: (x: number, y: number) => ActionValue;
}

/** The picker's square or one of its bars. A drag, or a held arrow key, is one edit. */
export function ColorArea({
  gadget,
  className,
  label,
  valueText,
  x,
  y,
  isMixed,
  style,
  actionAt,
}: ColorAreaProps): ReactElement {
  const edit = useRef<Edit | null>(null);
  /** Leads the value, which has a round trip to make. */
  const [held, setHeld] = useState<Place | null>(null);
  const [left, up] = held ?? [clamp(x), clamp(y ?? 0)];

  const preview = (place: Place): void => {
    commitDrafts();
    setHeld(place);
    (edit.current ??= gadget.source.beginEdit(gadget.parameter.key)).preview(actionAt(...place));
  };
  const finish = (outcome: 'commit' | 'cancel'): void => {
    void edit.current?.[outcome]().then(() => edit.current ?? setHeld(null));
    edit.current = null;
  };
  useEffect(() => () => void edit.current?.commit(), []);

  return (
    <div
      className={`color-area ${className}`}
      style={style}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={Math.round(left * 100)}
      aria-valuetext={valueText}
      onPointerDown={(press) => {
        if (press.button !== 0) return;
        const box = press.currentTarget.getBoundingClientRect();
        const move = (pointer: PointerPlace): void => preview(fractionAt(box, pointer));
        move(press);
        trackDrag(press, { move, end: () => finish('commit'), cancel: () => finish('cancel') });
      }}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const [dx, dy] = y === undefined ? [arrow[0] + arrow[1], 0] : arrow;
        preview([clamp(left + dx * arrowStep(event)), clamp(up + dy * arrowStep(event))]);
      }}
      onKeyUp={({ key }) => key in ARROWS && finish('commit')}
      onBlur={() => finish('commit')}
    >
      <span
        className="color-thumb"
        data-mixed={isMixed}
        style={{ left: `${left * 100}%`, top: y === undefined ? '50%' : `${(1 - up) * 100}%` }}
      />
    </div>
  );
}
