import { z } from 'zod';
import { fromMain, markerField, message } from './messageSpec';
import type { ListedNode } from './objectMessages';
import type { ViewSurface } from './viewportMessages';
import type { NodeView } from './views';

export const BFM_MATERIALS_RANGE = 1750;
export const BFM_MATERIALS_TILES = 1751;
export const BFM_MATERIALS_STEP = 1752;
export const BFM_MATERIALS_SELECT_ALL = 1753;
export const BFM_MATERIALS_SELECT_USERS = 1754;
export const BFM_MATERIALS_OTHERS = 1755;
export const BFM_MATERIALS_REPLACE = 1756;
export const BFM_MATERIALS_APPLY = 1757;
export const BFM_MATERIALS_SURFACE = 1758;

export const MOST_TILES_SHOWN = 2000;

/** The part of the list that the panel asked for. */
export interface MaterialTiles {
  /** How many match the search. */
  readonly total: number;
  readonly start: number;
  readonly tiles: readonly ListedNode[];
  /** The selected material that the keyboard acts on. */
  readonly cursor: { readonly node: number; readonly index: number } | null;
  /** The name or number of the objects that were selected last. */
  readonly lastObjects: string | null;
}

export const MATERIAL_MESSAGES = {
  /** A count of 0 ends the subscription. */
  [BFM_MATERIALS_RANGE]: message({
    start: z.int().nonnegative(),
    count: z.int().min(0).max(MOST_TILES_SHOWN),
    search: z.string(),
  }),
  [BFM_MATERIALS_TILES]: message({ shown: fromMain<MaterialTiles>() }),
  [BFM_MATERIALS_STEP]: message({ by: z.int(), extend: z.boolean() }),
  [BFM_MATERIALS_SELECT_ALL]: message({}),
  [BFM_MATERIALS_SELECT_USERS]: message({}),
  /** The first materials of that name that are not selected. */
  [BFM_MATERIALS_OTHERS]: message({ search: z.string() }).answeredBy<readonly NodeView[]>(),
  /** Whatever uses a selected material gets this one. */
  [BFM_MATERIALS_REPLACE]: message({ material: markerField }),
  /** Puts it on the objects that were selected last. */
  [BFM_MATERIALS_APPLY]: message({ material: markerField }),
  /** For a preview. Null if the material has gone. */
  [BFM_MATERIALS_SURFACE]: message({ material: markerField }).answeredBy<{
    readonly look: string;
    readonly surface: ViewSurface;
  } | null>(),
};
