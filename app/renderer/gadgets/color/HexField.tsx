import type { ReactElement } from 'react';
import { colorToHex } from '../../../shared/data/color';
import { TextField } from '../TextField';
import { usePart } from '../usePart';
import { type GadgetProps, useValue } from '../ValueSource';
import { colorOf } from './colorOf';

/** Shows the colour without its alpha, and takes any way of typing one. */
export function HexField(gadget: GadgetProps): ReactElement {
  const rgb = usePart(gadget, 'rgb');
  const { value } = useValue(rgb);
  return (
    <TextField
      {...gadget}
      selectsOnFocus
      narrow={rgb.narrow}
      text={colorToHex(colorOf(value).rgb)}
    />
  );
}
