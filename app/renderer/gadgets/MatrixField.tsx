import type { ReactElement } from 'react';
import type { GadgetProps } from './ValueSource';
import { VectorField } from './VectorField';

/** The offset and the three axes, one to a row. */
export function MatrixField({ parameter, source }: GadgetProps): ReactElement {
  return (
    <div className="gadget-stack" role="group" aria-label={parameter.label}>
      {parameter.channels.map((row) => (
        <div key={row.key} className="gadget-cell">
          <span className="gadget-caption">{row.shortLabel}</span>
          <VectorField parameter={row} source={source} />
        </div>
      ))}
    </div>
  );
}
