import { Component } from 'lucide';
import { Icon as Glyph } from 'lucide-react';
import type { ReactElement } from 'react';
import { BUILTIN_ICONS, ICON_STROKE_WIDTH } from '../shared/builtinIcons';
import { Thumbnail } from './gadgets/Thumbnail';

interface IconProps {
  /** One of `BUILTIN_ICONS`, or `image:` and a file id. */
  readonly name: string;
  readonly size?: number;
  readonly color?: string;
}

export function Icon({ name, size = 14, color }: IconProps): ReactElement {
  const image = /^image:(\d+)$/.exec(name)?.[1];
  if (image) {
    return (
      <span className="image-icon" style={{ width: size, height: size }}>
        <Thumbnail image={Number(image)} tint={color} />
      </span>
    );
  }
  const [shapes, tint] = BUILTIN_ICONS.get(name) ?? [Component];
  return (
    <Glyph
      iconNode={shapes.map(([tag, attributes], key) => [tag, { ...attributes, key }])}
      size={size}
      color={color ?? (tint && `var(--${tint})`)}
      strokeWidth={ICON_STROKE_WIDTH}
      aria-hidden
    />
  );
}
