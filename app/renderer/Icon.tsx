import {
  Box,
  Circle,
  CircleDot,
  Component,
  File,
  FolderOpen,
  Folder,
  Globe,
  Layers,
  Lightbulb,
  type LucideIcon,
  MousePointer2,
  Move,
  Redo2,
  Save,
  Scan,
  Square,
  Tag,
  Triangle,
  TriangleAlert,
  Undo2,
  Video,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { Thumbnail } from './gadgets/Thumbnail';

const SHAPE = 'var(--icon-shape)';

/** The names that node types and commands ask for icons by. */
const ICONS = new Map<string, readonly [LucideIcon, color?: string]>([
  ['camera', [Video]],
  ['cube', [Box, SHAPE]],
  ['document', [File]],
  ['environment', [Globe, 'var(--icon-light)']],
  ['frame', [Scan]],
  ['layer', [Layers]],
  ['light', [Lightbulb, 'var(--icon-light)']],
  ['material', [CircleDot]],
  ['mesh', [Triangle, SHAPE]],
  ['missing', [TriangleAlert, 'var(--warning)']],
  ['move', [Move]],
  ['null', [Folder]],
  ['open', [FolderOpen]],
  ['plane', [Square, SHAPE]],
  ['redo', [Redo2]],
  ['save', [Save]],
  ['select', [MousePointer2]],
  ['sphere', [Circle, SHAPE]],
  ['tag', [Tag]],
  ['undo', [Undo2]],
]);

interface IconProps {
  /** One of the names above, or `image:` and a file id. */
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
  const [Glyph, usualColor] = ICONS.get(name) ?? [Component];
  return <Glyph size={size} color={color ?? usualColor} strokeWidth={1.75} aria-hidden />;
}
