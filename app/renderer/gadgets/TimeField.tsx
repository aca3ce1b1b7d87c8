import type { ReactElement } from 'react';
import { timeType } from '../../shared/data/basicTypes';
import { NumberField } from './NumberField';
import { PartField } from './PartField';
import { type GadgetProps, useValue } from './ValueSource';

/** The same time in seconds and in frames. */
export function TimeField(gadget: GadgetProps): ReactElement {
  const { frameRate } = useValue(gadget);
  return (
    <>
      <NumberField
        source={gadget.source}
        parameter={{ ...gadget.parameter, unit: 'time', customGui: 0 }}
        narrow={(view) => ({ ...view, value: timeType.read(view.value).get() })}
      />
      {frameRate && <PartField whole={gadget} part="frames" symbol="F" />}
    </>
  );
}
