import type { ReactElement } from 'react';
import type { NodeView } from '../../shared/protocol/views';
import { Icon } from '../Icon';
import { MaterialBall } from './materialBall/MaterialBall';
import './NodeIcon.css';

/** A node's icon, or a small ball in the look of its material. */
export function NodeIcon({
  view: { icon, iconColor, swatch },
  size = 14,
}: {
  readonly view: NodeView;
  readonly size?: number;
}): ReactElement {
  if (!swatch) return <Icon name={icon} size={size} color={iconColor} />;
  return <MaterialBall swatch={swatch} size={size} />;
}
