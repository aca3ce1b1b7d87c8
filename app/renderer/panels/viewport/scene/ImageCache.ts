import { DataTexture, NoColorSpace, SRGBColorSpace } from 'three';
import { codeOf, messageOf } from '../../../../shared/PlinthError';
import type { Pixels } from '../../../../shared/protocol/pixels';
import { MAP_SLOTS, type MapSlot } from '../../../../shared/scene/Surface';
import { fetchPixels } from '../../../connection/fetchFile';
import { showNotice } from '../../../connection/notices';
import { panoramaTexture } from './panoramaTexture';
import { textureBytes, type TextureBudget, textureSide, VIEWPORT_BUDGET } from './textureBudget';

const LARGEST_PANORAMA = 2048;

type Content = 'color' | 'data' | 'light';

interface Entry {
  /** Undefined while it loads; null if it failed. */
  texture?: DataTexture | null;
  readonly controller: AbortController;
}

function textureOf({ width, height, rgba }: Pixels, content: 'color' | 'data'): DataTexture {
  const texture = new DataTexture(rgba, width, height);
  texture.colorSpace = content === 'color' ? SRGBColorSpace : NoColorSpace;
  texture.generateMipmaps = true;
  return texture;
}

const dot = (...rgba: number[]): DataTexture =>
  textureOf({ width: 1, height: 1, rgba: Uint8Array.from(rgba) }, 'data');

function checkerboard(): DataTexture {
  const rgba = new Uint8Array(64 * 64 * 4);
  for (let pixel = 0; pixel < 64 * 64; pixel++) {
    const isDark = ((pixel >> 3) ^ (pixel >> 9)) & 1;
    rgba.set(isDark ? [90, 90, 96, 255] : [220, 110, 200, 255], pixel * 4);
  }
  return textureOf({ width: 64, height: 64, rgba }, 'color');
}

// With a stand-in a material has its final shader from the start.
const WHITE = dot(255, 255, 255, 255);
const STAND_INS: Partial<Record<MapSlot, DataTexture>> = {
  normalMap: dot(128, 128, 255, 255),
  clearcoatNormalMap: dot(128, 128, 255, 255),
  anisotropyMap: dot(255, 128, 255, 255),
  emissionMap: dot(0, 0, 0, 255),
};
const MISSING = checkerboard();

export const imageKey = (id: number, slot: MapSlot): string => `${id} ${MAP_SLOTS[slot]}`;
export const panoramaKey = (id: number): string => `${id} light`;

/** Decoded images. Materials draw with clones, which share their pixels. */
export class ImageCache {
  /** Goes up whenever `get` has a new answer. */
  version = 0;
  loadingCount = 0;
  budget: TextureBudget = VIEWPORT_BUDGET;
  private readonly entries = new Map<string, Entry>();
  private readonly reported = new Set<number>();

  constructor(
    private readonly onSettled: () => void,
    private readonly onFailure = warnOf,
  ) {}

  /** The image, or a stand-in while it loads or if it cannot be shown. */
  get(id: number, slot: MapSlot): DataTexture {
    const entry = this.entryFor(imageKey(id, slot), id, MAP_SLOTS[slot]);
    if (entry.texture === null && slot === 'baseColorMap') return MISSING;
    return entry.texture ?? STAND_INS[slot] ?? WHITE;
  }

  /** Null while it loads, or if it cannot be shown. */
  getPanorama(id: number): DataTexture | null {
    return this.entryFor(panoramaKey(id), id, 'light').texture ?? null;
  }

  keepOnly(keys: ReadonlySet<string>): void {
    for (const [key, { controller, texture }] of this.entries) {
      if (keys.has(key)) continue;
      controller.abort();
      texture?.dispose();
      this.entries.delete(key);
    }
  }

  private entryFor(key: string, id: number, content: Content): Entry {
    let entry = this.entries.get(key);
    if (!entry) {
      entry = { controller: new AbortController() };
      this.entries.set(key, entry);
      void this.load(entry, id, content);
    }
    return entry;
  }

  private sideForNext(): number {
    let held = 0;
    for (const { texture } of this.entries.values())
      if (texture) held += textureBytes(texture.image.width, texture.image.height);
    return textureSide(this.budget, held, this.loadingCount);
  }

  private async load(entry: Entry, id: number, content: Content): Promise<void> {
    const { signal } = entry.controller;
    this.loadingCount++;
    try {
      // The images that are asked for together share what is left of the budget.
      await Promise.resolve();
      const side = content === 'light' ? LARGEST_PANORAMA : this.sideForNext();
      const pixels = await fetchPixels(id, side, content, signal);
      entry.texture = content === 'light' ? panoramaTexture(pixels) : textureOf(pixels, content);
    } catch (error) {
      entry.texture = null;
      if (!signal.aborted && !this.reported.has(id)) {
        this.reported.add(id);
        this.onFailure(error);
      }
    }
    this.loadingCount--;
    this.version++;
    this.onSettled();
  }
}

function warnOf(error: unknown): void {
  const details = codeOf(error) === 'not-found' ? ['Relink it in the Assets panel.'] : undefined;
  showNotice({ severity: 'warning', text: messageOf(error), details });
}
