import type { ReactElement } from 'react';
import { PartField } from '../PartField';
import type { GadgetProps } from '../ValueSource';
import { ColorButton } from './ColorButton';
import { HexField } from './HexField';

export function ColorField(gadget: GadgetProps): ReactElement {
  return (
    <>
      <ColorButton {...gadget} />
      <HexField {...gadget} />
      {gadget.parameter.type === 'colora' && <PartField whole={gadget} part="alpha" letter="A" />}
    </>
  );
}
