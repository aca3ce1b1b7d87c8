import type { ReactElement } from 'react';
import { NumberField } from './NumberField';
import type { GadgetProps } from './ValueSource';

export function VectorField({ parameter, source }: GadgetProps): ReactElement {
  return (
    <>
      {parameter.channels.map((channel, index) => (
        <NumberField
          key={channel.key}
          parameter={channel}
          source={source}
          axis={{ letter: channel.shortLabel, index }}
        />
      ))}
    </>
  );
}
