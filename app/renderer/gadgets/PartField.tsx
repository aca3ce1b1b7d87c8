import type { ReactElement } from 'react';
import type { Hsv } from '../../shared/parts/hsv';
import { NumberField } from './NumberField';
import { usePart } from './usePart';
import type { GadgetProps } from './ValueSource';

interface PartFieldProps {
  readonly whole: GadgetProps;
  readonly part: string;
  readonly letter?: string;
  /** Colours the letter as that axis. */
  readonly index?: number;
  readonly symbol?: string;
  readonly shownHsv?: Hsv;
}

/** A number field for one part of a value. */
export function PartField({
  whole,
  part,
  letter,
  index,
  symbol,
  shownHsv,
}: PartFieldProps): ReactElement {
  const gadget = usePart(whole, part, shownHsv);
  return <NumberField {...gadget} axis={letter ? { letter, index } : undefined} symbol={symbol} />;
}
