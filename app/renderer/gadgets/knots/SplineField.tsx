import { type PointerEvent, type ReactElement, useRef, useState } from 'react';
import { clamp } from '../../../shared/clamp';
import { formatNumber } from '../../../shared/description/formatNumber';
import { Spline, type SplineKnot, type SplinePoint } from '../../../shared/types/Spline';
import { fractionAt } from '../fractionAt';
import { type GadgetProps, useValue } from '../ValueSource';
import { KnotEditor } from './KnotEditor';
import { SplineFrame } from './SplineFrame';
import { SPLINE_KIND } from './splineKind';
import { type Side, SplineKnotFields } from './SplineKnotFields';
import { tidy, useKnots } from './useKnots';

const SAMPLES = 100;
const GRID = 'M25 0V100M50 0V100M75 0V100M0 50H100';

/** Moves a knot or one of its handles by fractions of the frame. */
type Move = (knot: SplineKnot, across: number, up: number, isAlone?: boolean) => SplineKnot;

const handleOf = (knot: SplineKnot, side: Side): SplinePoint => ({
  x: knot.position.x + knot[`tangent${side}`].x,
  y: knot.position.y + knot[`tangent${side}`].y,
});

/** The other handle keeps its length and stays in line, unless this one moves alone. */
function withHandle(knot: SplineKnot, side: Side, to: SplinePoint, isAlone: boolean): SplineKnot {
  const x = tidy(to.x - knot.position.x);
  const tangent = {
    x: side === 'Left' ? Math.min(x, 0) : Math.max(x, 0),
    y: tidy(to.y - knot.position.y),
  };
  const other = side === 'Left' ? 'tangentRight' : 'tangentLeft';
  const scale = -Math.hypot(knot[other].x, knot[other].y) / Math.hypot(tangent.x, tangent.y);
  const inLine = { x: tidy(tangent.x * scale), y: tidy(tangent.y * scale) };
  return {
    ...knot,
    [`tangent${side}`]: tangent,
    [other]: isAlone || !Number.isFinite(scale) ? knot[other] : inLine,
  };
}

export function SplineField(gadget: GadgetProps): ReactElement {
  const { isEnabled } = useValue(gadget);
  const knots = useKnots(gadget, SPLINE_KIND);
  const { list, selected } = knots;
  const plot = useRef<HTMLDivElement>(null);
  /** The frame holds still under a drag. */
  const [heldFrame, setHeldFrame] = useState<SplineFrame | null>(null);
  const frame = heldFrame ?? new SplineFrame(list);
  const current = list[selected];
  const sides = (['Left', 'Right'] as const).filter((side) => {
    const from = side === 'Left' ? selected - 1 : selected;
    return list[from]?.interpolation === 'bezier' && from + 1 < list.length;
  });

  const moveKnot: Move = (knot, across, up) => ({
    ...knot,
    position: frame.shifted(knot.position, across, up),
  });
  const drag = (press: PointerEvent, move: Move, index?: number): void => {
    const box = plot.current?.getBoundingClientRect();
    if (!box) return;
    const position = frame.pointAt(...fractionAt(box, press));
    knots.drag(
      press,
      index ?? { ...SPLINE_KIND.knotAt(list, position.x), position },
      (knot, pointer) => {
        setHeldFrame(frame);
        const { clientX, clientY, shiftKey } = pointer;
        return move(
          knot,
          (clientX - press.clientX) / box.width,
          (press.clientY - clientY) / box.height,
          shiftKey,
        );
      },
    );
  };
  const handle = (index: number, point: SplinePoint, move: Move, side?: Side): ReactElement => {
    const [left, top] = frame.percentOf(point).map((percent) => `${clamp(percent, 0, 100)}%`);
    return (
      <div
        key={side ?? index}
        className={side ? 'tangent' : 'knot'}
        role="slider"
        tabIndex={isEnabled ? 0 : undefined}
        aria-label={`${gadget.parameter.label} ${side ? `${side.toLowerCase()} tangent` : `knot ${index + 1}`}`}
        aria-valuenow={point.y}
        aria-valuetext={`${formatNumber(point.x)}, ${formatNumber(point.y)}`}
        aria-disabled={!isEnabled}
        data-selected={index === selected}
        style={{ left, top }}
        onPointerDown={(press) => drag(press, move, index)}
        {...knots.keys(index, move)}
      />
    );
  };
  const tangent = (knot: SplineKnot, side: Side): ReactElement =>
    handle(
      selected,
      handleOf(knot, side),
      (old, across, up, isAlone = false) =>
        withHandle(old, side, frame.shifted(handleOf(old, side), across, up), isAlone),
      side,
    );

  const spline = new Spline(list);
  const through = (points: readonly SplinePoint[]): string =>
    `M${points.map((point) => frame.percentOf(point).join()).join('L')}`;
  const curve = [
    ...Array.from({ length: SAMPLES + 1 }, (_, index) => frame.pointAt(index / SAMPLES, 0)),
    ...list.map(({ position }) => position),
  ]
    .sort((a, b) => a.x - b.x)
    .map(({ x }) => ({ x, y: spline.evaluate(x) }));
  return (
    <KnotEditor
      gadget={gadget}
      kind={SPLINE_KIND}
      knots={knots}
      fields={<SplineKnotFields gadget={gadget} index={selected} sides={sides} />}
    >
      <div
        className="spline-box"
        onPointerDown={(press) => drag(press, moveKnot)}
        onLostPointerCapture={() => setHeldFrame(null)}
      >
        <div ref={plot} className="spline-plot">
          <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
            <path className="spline-grid" d={GRID} />
            <path className="spline-curve" d={through(curve)} />
            {current &&
              sides.map((side) => (
                <path key={side} d={through([current.position, handleOf(current, side)])} />
              ))}
          </svg>
          {list.flatMap((knot, index) => [
            handle(index, knot.position, moveKnot),
            ...(index === selected ? sides.map((side) => tangent(knot, side)) : []),
          ])}
        </div>
      </div>
    </KnotEditor>
  );
}
