import { type CSSProperties, type PointerEvent, type ReactElement, useRef } from 'react';
import { clamp } from '../../../shared/clamp';
import { colorToHex } from '../../../shared/data/color';
import { Gradient, type GradientKnot } from '../../../shared/types/Gradient';
import { ColorButton } from '../color/ColorButton';
import { hexWithAlpha } from '../color/colorOf';
import { Dropdown } from '../Dropdown';
import { fractionAt } from '../fractionAt';
import { PartField } from '../PartField';
import { usePart } from '../usePart';
import { type GadgetProps, useValue } from '../ValueSource';
import { GRADIENT_KIND } from './gradientKind';
import { KnotEditor } from './KnotEditor';
import { tidy, useKnots } from './useKnots';

const SAMPLES = 64;

/** Sampled, since CSS would blend in sRGB. A stop just before each knot keeps steps sharp. */
function cssOf(knots: readonly GradientKnot[]): string {
  const gradient = new Gradient(knots);
  const stops = [
    ...Array.from({ length: SAMPLES + 1 }, (_, index) => index / SAMPLES),
    ...knots.flatMap(({ position }) => [position - 1e-4, position]),
  ]
    .sort((a, b) => a - b)
    .map((place) => `${hexWithAlpha(gradient.evaluate(place))} ${(place * 100).toFixed(2)}%`);
  return `linear-gradient(to right, ${stops.join()})`;
}

export function GradientField(gadget: GadgetProps): ReactElement {
  const { isEnabled } = useValue(gadget);
  const knots = useKnots(gadget, GRADIENT_KIND);
  const bar = useRef<HTMLDivElement>(null);
  const partName = (field: string): string => `${Math.max(knots.selected, 0)}:${field}`;
  const color = usePart(gadget, partName('color'));
  const interpolation = usePart(gadget, partName('interpolation'));
  const shifted = (knot: GradientKnot, by: number): GradientKnot => ({
    ...knot,
    position: tidy(clamp(knot.position + by)),
  });
  const drag = (press: PointerEvent, index?: number): void => {
    const box = bar.current?.getBoundingClientRect();
    if (!box) return;
    knots.drag(
      press,
      index ?? GRADIENT_KIND.knotAt(knots.list, fractionAt(box, press)[0]),
      (knot, { clientX }) => shifted(knot, (clientX - press.clientX) / box.width),
    );
  };
  const fields = (
    <div className="gadget-cell">
      <ColorButton {...color} />
      <PartField whole={gadget} part={partName('position')} />
      <Dropdown {...interpolation} />
    </div>
  );
  return (
    <KnotEditor gadget={gadget} kind={GRADIENT_KIND} knots={knots} fields={fields}>
      <div
        ref={bar}
        className="gradient-bar"
        style={{ '--ramp': cssOf(knots.list) } as CSSProperties}
        onPointerDown={(press) => drag(press)}
      >
        {knots.list.map((knot, index) => (
          <div
            key={index}
            className="knot"
            role="slider"
            tabIndex={isEnabled ? 0 : undefined}
            aria-label={`${gadget.parameter.label} knot ${index + 1}`}
            aria-valuenow={Math.round(knot.position * 100)}
            aria-disabled={!isEnabled}
            data-selected={index === knots.selected}
            style={{ left: `${knot.position * 100}%`, backgroundColor: colorToHex(knot.color) }}
            onPointerDown={(press) => drag(press, index)}
            {...knots.keys(index, (old, dx, dy) => shifted(old, dx + dy))}
          />
        ))}
      </div>
    </KnotEditor>
  );
}
