import { z } from 'zod';
import { dropPayload } from './appMessages';
import { fromMain, message } from './messageSpec';
import type { Pixels } from './pixels';

export const BFM_PICTURES_SUBSCRIBE = 1500;
export const BFM_PICTURES_STATE = 1501;
export const BFM_PICTURES_REVEAL = 1502;
export const BFM_PICTURES_OPEN = 1503;
export const BFM_PICTURES_DROP = 1504;
export const BFM_PICTURES_SELECT = 1505;
export const BFM_PICTURES_REMOVE = 1506;
export const BFM_PICTURES_SAVE = 1507;
export const BFM_PICTURES_TILE = 1508;
export const BFM_PICTURES_PROBE = 1509;

export const TILE_SIZE = 256;
export const MOST_STOPS = 16;

const side = z.enum(['a', 'b']);
const index = z.int().nonnegative();
const look = z.object({
  channel: z.enum(['rgba', 'rgb', 'red', 'green', 'blue', 'alpha']),
  /** In stops. */
  exposure: z.number().min(-MOST_STOPS).max(MOST_STOPS),
  transform: z.enum(['standard', 'filmic', 'raw']),
});
/** Level 0 is the picture itself, and each level is half the one before. */
const tilePlace = z.object({ level: index.max(31), column: index, row: index });

/** A is the picture on show, and B the one that it is compared with. */
export type Side = z.infer<typeof side>;
export type Look = z.infer<typeof look>;
export type TilePlace = z.infer<typeof tilePlace>;

export interface PictureFacts {
  /** New for each decoding. */
  readonly id: number;
  readonly width: number;
  readonly height: number;
  /** Such as "RGBA, 16-bit, ICC profile". */
  readonly description: string;
  /** A letter for each stored channel. */
  readonly channels: string;
  /** Counts in 256 bins, for each colour channel. */
  readonly histogram: readonly (readonly number[])[];
}

export interface LayerRow {
  readonly name: string;
  readonly depth: number;
  readonly isFolder: boolean;
}

export interface SideState {
  readonly entry: number;
  /** Null for the whole image. */
  readonly layer: number | null;
  readonly layers: readonly LayerRow[];
  /** Only until the picture is there. */
  readonly preview: Pixels | null;
  readonly picture: PictureFacts | null;
  readonly problem: string | null;
}

export interface PicturesState extends Readonly<Record<Side, SideState | null>> {
  /** Newest first. */
  readonly history: readonly { readonly id: number; readonly name: string }[];
}

export const PICTURE_MESSAGES = {
  [BFM_PICTURES_SUBSCRIBE]: message({}),
  [BFM_PICTURES_STATE]: message({ state: fromMain<PicturesState>() }),
  /** The panel is needed. */
  [BFM_PICTURES_REVEAL]: message({ comesToFront: fromMain<boolean>() }),
  [BFM_PICTURES_OPEN]: message({}),
  [BFM_PICTURES_DROP]: message({ payload: dropPayload }),
  /** A null entry empties the side. */
  [BFM_PICTURES_SELECT]: message({ side, entry: index.nullable(), layer: index.nullable() }),
  [BFM_PICTURES_REMOVE]: message({ entry: index }),
  [BFM_PICTURES_SAVE]: message({}),
  /** With `minus`, the difference of two pictures. Null once either is no longer on show. */
  [BFM_PICTURES_TILE]: message({
    picture: index,
    minus: index.nullable(),
    place: tilePlace,
    look,
  }).answeredBy<Pixels | null>(),
  /** The stored samples of a pixel. Null outside the picture. */
  [BFM_PICTURES_PROBE]: message({ picture: index, x: z.int(), y: z.int() }).answeredBy<
    readonly number[] | null
  >(),
};
