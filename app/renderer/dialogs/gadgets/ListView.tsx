import type { ReactElement } from 'react';
import { setValue } from '../../gadgets/setValue';
import { type GadgetProps, useValue } from '../../gadgets/ValueSource';

export function ListView(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  return (
    <select
      className="dialog-list"
      size={4}
      aria-label={gadget.parameter.label}
      disabled={!isEnabled}
      value={isMixed ? '' : String(Number(value))}
      onChange={(event) => setValue(gadget, Number(event.target.value))}
    >
      {isMixed && <option value="" hidden />}
      {gadget.parameter.cycle?.map((row) => (
        <option key={row.value} value={row.value}>
          {row.label}
        </option>
      ))}
    </select>
  );
}
