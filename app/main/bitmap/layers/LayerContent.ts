import { z } from 'zod';
import { BaseContainer } from '../../../shared/data/BaseContainer';
import { PlinthError } from '../../../shared/PlinthError';
import { type BitmapContent, copyContent } from '../BitmapContent';
import type { Raster } from '../pixels/Raster';
import { BLEND_MODES, type BlendMode } from './blendModes';

export const LAYER_KINDS = ['layer', 'folder', 'alpha'] as const;
export type LayerKind = (typeof LAYER_KINDS)[number];

export interface LayerSettings {
  name: string;
  isVisible: boolean;
  opacity: number;
  blendMode: BlendMode;
  /** Its top-left pixel, counted from its owner's. */
  x: number;
  y: number;
  /** A number of your own, for `findUserId`. */
  userId: number;
}

/** @internal The SDK's declarations must not need zod. */
export const layerSettingsSchema = z.strictObject({
  name: z.string(),
  isVisible: z.boolean(),
  opacity: z.number().min(0).max(1),
  blendMode: z.enum(BLEND_MODES),
  x: z.int(),
  y: z.int(),
  userId: z.int(),
});

const DEFAULT_SETTINGS: LayerSettings = {
  name: '',
  isVisible: true,
  opacity: 1,
  blendMode: 'normal',
  x: 0,
  y: 0,
  userId: 0,
};

/** All that a MultipassBitmap holds. */
export interface LayerContent extends BitmapContent {
  readonly kind: LayerKind;
  readonly settings: LayerSettings;
  /** A folder whose raster does not show its layers as they are now. */
  readonly isStale: boolean;
  /** From the bottom up. */
  readonly children: readonly LayerContent[];
}

export function copyLayerContent(content: LayerContent): LayerContent {
  return { ...content, ...copyContent(content), children: content.children.map(copyLayerContent) };
}

export function newLayerContent(
  kind: LayerKind,
  raster: Raster,
  settings: Partial<LayerSettings> = {},
): LayerContent {
  return {
    kind,
    raster,
    settings: checkSettings({ ...DEFAULT_SETTINGS, ...settings }),
    extraChannels: new Map(),
    data: new BaseContainer(),
    isStale: false,
    children: [],
  };
}

export function checkSettings(settings: LayerSettings): LayerSettings {
  const { data, error } = layerSettingsSchema.safeParse(settings);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => [...path, message].join(': '));
  throw new PlinthError('invalid-argument', `A layer cannot be set so. ${faults.join('; ')}`);
}
