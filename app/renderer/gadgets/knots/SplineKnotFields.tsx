import type { ReactElement } from 'react';
import { Dropdown } from '../Dropdown';
import { PartField } from '../PartField';
import { usePart } from '../usePart';
import type { GadgetProps } from '../ValueSource';

export type Side = 'Left' | 'Right';

interface SplineKnotFieldsProps {
  readonly gadget: GadgetProps;
  readonly index: number;
  /** Those on which its tangent shapes the curve. */
  readonly sides: readonly Side[];
}

export function SplineKnotFields({ gadget, index, sides }: SplineKnotFieldsProps): ReactElement {
  const interpolation = usePart(gadget, `${index}:interpolation`);
  const pair = (name: string): ReactElement[] =>
    ['X', 'Y'].map((letter, axis) => (
      <PartField
        key={letter}
        whole={gadget}
        part={`${index}:${name}${letter}`}
        letter={letter}
        index={axis}
      />
    ));
  return (
    <>
      <div className="gadget-cell">
        {pair('position')}
        <Dropdown {...interpolation} />
      </div>
      {sides.map((side) => (
        <div key={side} className="gadget-cell">
          {pair(side.toLowerCase())}
          <span className="knot-caption ellipsis">{side} tangent</span>
        </div>
      ))}
    </>
  );
}
