import {
  Box,
  Circle,
  CircleDot,
  Component,
  File,
  FolderOpen,
  Folder,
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

const SHAPE = 'var(--icon-shape)';

/** The names that node types and commands ask for icons by. */
const ICONS = new Map<string, readonly [LucideIcon, color?: string]>([
  ['camera', [Video]],
  ['cube', [Box, SHAPE]],
  ['document', [File]],
  ['frame', [Scan]],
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

export function Icon({
  name,
  size = 14,
}: {
  readonly name: string;
  readonly size?: number;
}): ReactElement {
  const [Glyph, color] = ICONS.get(name) ?? [Component];
  return <Glyph size={size} color={color} strokeWidth={1.75} aria-hidden />;
}
