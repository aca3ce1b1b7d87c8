import type { ReactElement } from 'react';
import type { NodeView } from '../../shared/protocol/views';
import { Icon } from '../Icon';
import { Thumbnail } from './Thumbnail';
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
  return (
    <span
      className="material-ball"
      style={{ width: size, height: size, backgroundColor: swatch.color }}
    >
      {swatch.image !== undefined && <Thumbnail image={swatch.image} />}
    </span>
  );
}
