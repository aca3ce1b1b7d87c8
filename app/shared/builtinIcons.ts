import {
  Blend,
  Bone,
  Box,
  Circle,
  CircleDot,
  File,
  Folder,
  FolderOpen,
  Globe,
  Layers,
  Lightbulb,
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
  type IconNode,
} from 'lucide';

/** The theme's colour for an icon; without one it takes the text's. */
export type IconTint = 'icon-shape' | 'icon-light' | 'warning';

/** The names that node types and commands ask for icons by. */
export const BUILTIN_ICONS = new Map<string, readonly [IconNode, tint?: IconTint]>([
  ['camera', [Video]],
  ['cube', [Box, 'icon-shape']],
  ['document', [File]],
  ['environment', [Globe, 'icon-light']],
  ['frame', [Scan]],
  ['layer', [Layers]],
  ['light', [Lightbulb, 'icon-light']],
  ['material', [CircleDot]],
  ['mesh', [Triangle, 'icon-shape']],
  ['missing', [TriangleAlert, 'warning']],
  ['morph', [Blend]],
  ['move', [Move]],
  ['null', [Folder]],
  ['open', [FolderOpen]],
  ['plane', [Square, 'icon-shape']],
  ['redo', [Redo2]],
  ['save', [Save]],
  ['select', [MousePointer2]],
  ['skin', [Bone]],
  ['sphere', [Circle, 'icon-shape']],
  ['tag', [Tag]],
  ['undo', [Undo2]],
]);

export const ICON_STROKE_WIDTH = 1.75;
