import { z } from 'zod';
import { readNumbers } from '../data/basicTypes';
import { defineDataType } from '../data/DataType';
import { Matrix } from '../data/Matrix';
import { PackedArray } from '../data/PackedArray';
import { Vector } from '../data/Vector';
import type { Lens, LightSource } from '../scene/optics';
import { MAP_SLOTS, type MapSlot, type Surface, type SurfaceFactors } from '../scene/Surface';
import type { Texture } from '../scene/Texture';
import { fromMain, markerField, message, selectionModeField } from './messageSpec';

/** Asks for the whole scene, and then for its changes. */
export const BFM_VIEW_SUBSCRIBE = 400;
export const BFM_VIEW_UNSUBSCRIBE = 401;
export const BFM_VIEW_PATCH = 402;
export const BFM_VIEW_SELECT = 403;
/** Moves the selected objects by an offset in world space, from where the interaction found them. */
export const BFM_VIEW_MOVE = 404;

/** These three go to the window's 'render' target, which draws one job at a time. */
export const BFM_RENDER_START = 420;
/** Answered by rows of RGBA from the top, with straight alpha. */
export const BFM_RENDER_TILE = 421;
export const BFM_RENDER_END = 422;

export type Triple = readonly [number, number, number];
type WithTriples<T> = { readonly [Key in keyof T]: T[Key] extends Vector ? Triple : T[Key] };

export type ViewLight = WithTriples<LightSource>;
/** The image is a file id. */
export type ViewTexture = Omit<Texture, 'image'> & { readonly image: number };
export type ViewSurface = WithTriples<SurfaceFactors> & {
  readonly maps: Readonly<Partial<Record<MapSlot, ViewTexture>>>;
};

export interface ViewEnvironment {
  /** A file id. */
  readonly image: number;
  readonly intensity: number;
  /** Radians about Y. */
  readonly angle: number;
  readonly isBackground: boolean;
}

/** A surface without its maps, in a form that can be sent. */
export function viewFactorsOf(surface: Surface): WithTriples<SurfaceFactors> {
  const factors = Object.entries(surface)
    .filter(([name]) => !(name in MAP_SLOTS))
    .map(([name, value]: [string, unknown]) => [
      name,
      value instanceof Vector ? value.toArray() : value,
    ]);
  return Object.fromEntries(factors) as WithTriples<SurfaceFactors>;
}

/** In place of a material's marker, for a part that has none. */
export const NO_MATERIAL = 0;

/** What an object shows. That of a null or a hidden object is empty. */
export interface Look {
  /** A file id, and a material's marker for each primitive. */
  readonly mesh?: { readonly geometry: number; readonly materials: readonly number[] };
  readonly light?: ViewLight;
  readonly lens?: Lens;
  readonly environment?: ViewEnvironment;
}

export interface ViewSelection {
  readonly selected: readonly number[];
  /** The other objects below them. */
  readonly below: readonly number[];
}

/** Nodes are named by their markers. */
export interface ViewPatch {
  /** The document's marker, when the patch replaces all that came before. */
  readonly scene?: number;
  readonly removed: readonly number[];
  /** Null for a material that has gone. */
  readonly surfaces: readonly (readonly [material: number, surface: ViewSurface | null])[];
  readonly looks: readonly { readonly look: Look; readonly objects: readonly number[] }[];
  /** World matrices, from `packPlacements`. */
  readonly placements: Uint8Array;
  readonly selection?: ViewSelection;
}

export interface RenderJob {
  readonly scene: ViewPatch;
  /** Without one, the viewport's view is drawn. */
  readonly camera?: { readonly object: number; readonly lens: Lens };
  readonly width: number;
  readonly height: number;
  readonly samples: number;
  readonly isTransparent: boolean;
}

/** A part of the picture, in pixels from its top left. */
export interface RenderTile {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Every WebGL 2 can draw twice this size, and a tile this small shows progress. */
export const TILE_SIDE = 1024;

const MATRIX_WORDS = 12;

type Placement = readonly [marker: number, elements: ArrayLike<number>];

/** An object's marker and then the elements of its Matrix, in 32-bit words. */
const placementType = defineDataType<Placement>({
  id: 1900020,
  name: 'org.plinth.placement',
  mayLink: false,
  getDefault: () => [0, Matrix.IDENTITY.elements],
  write: ([marker, elements]) => [marker, ...Array.from(elements)],
  read: (plain) => {
    const [marker = 0, ...elements] = readNumbers(plain, 1 + MATRIX_WORDS);
    return [marker, elements];
  },
  raw: {
    size: (1 + MATRIX_WORDS) * 4,
    store: (view, offset, [marker, elements]) => {
      view.setUint32(offset, marker, true);
      for (let word = 0; word < MATRIX_WORDS; word++)
        view.setFloat32(offset + 4 + word * 4, elements[word] ?? 0, true);
    },
    // A view, to spare a large scene a buffer for each object.
    load: (view, offset) => [
      view.getUint32(offset, true),
      new Float32Array(view.buffer, offset + 4, MATRIX_WORDS),
    ],
  },
});

export function packPlacements(placements: readonly Placement[]): Uint8Array {
  return new PackedArray(placementType, placements).toBytes();
}

export function unpackPlacements(bytes: Uint8Array): Iterable<[number, Float32Array]> {
  return PackedArray.fromBytes(placementType, bytes) as Iterable<Placement> as Iterable<
    [number, Float32Array]
  >;
}

export const VIEWPORT_MESSAGES = {
  [BFM_VIEW_SUBSCRIBE]: message({}),
  [BFM_VIEW_UNSUBSCRIBE]: message({}),
  [BFM_RENDER_START]: message({ job: fromMain<RenderJob>() }),
  [BFM_RENDER_TILE]: message({ tile: fromMain<RenderTile>() }).answeredBy<Uint8Array>(),
  [BFM_RENDER_END]: message({}),
  [BFM_VIEW_PATCH]: message({ patch: fromMain<ViewPatch>() }),
  [BFM_VIEW_SELECT]: message({ objects: z.array(markerField), mode: selectionModeField }),
  [BFM_VIEW_MOVE]: message({ offset: z.tuple([z.number(), z.number(), z.number()]) }),
};
