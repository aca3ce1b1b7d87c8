import type { ReactElement } from 'react';
import { plainToText } from '../../shared/data/Plain';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

/** A value that has no gadget to edit it. */
export function ValueText(gadget: GadgetProps): ReactElement {
  const { value, text, isMixed } = useValue(gadget);
  return (
    <span className="value-text ellipsis" title={isMixed ? undefined : text}>
      {isMixed ? MIXED : (text ?? plainToText(value ?? ''))}
    </span>
  );
}
