import { z } from 'zod';
import { fromMain, message } from './messageSpec';

export const BFM_ASSETS_SUBSCRIBE = 1550;
export const BFM_ASSETS_LIST = 1551;
export const BFM_ASSETS_ACT = 1552;
export const BFM_ASSETS_ACT_ON_ALL = 1553;

export interface AssetRow {
  readonly id: number;
  readonly name: string;
  /** Null for an embedded image. */
  readonly path: string | null;
  readonly status: 'linked' | 'missing' | 'embedded';
  /** In bytes; null while it is missing. */
  readonly size: number | null;
  /** The file id of its pixels; null if it is missing or no image. */
  readonly image: number | null;
  /** Only a texture can hold an image's bytes. */
  readonly canEmbed: boolean;
  readonly userCount: number;
  /** The first few. */
  readonly userNames: readonly string[];
}

const actionField = z.enum(['selectUsers', 'show', 'relink', 'embed', 'unembed']);
const actionOnAllField = z.enum(['findMissing', 'embed', 'unembed']);

export type AssetAction = z.infer<typeof actionField>;
export type AssetActionOnAll = z.infer<typeof actionOnAllField>;

export const ASSET_MESSAGES = {
  [BFM_ASSETS_SUBSCRIBE]: message({ isShown: z.boolean() }),
  [BFM_ASSETS_LIST]: message({ rows: fromMain<readonly AssetRow[]>() }),
  [BFM_ASSETS_ACT]: message({ asset: z.int(), action: actionField }),
  [BFM_ASSETS_ACT_ON_ALL]: message({ action: actionOnAllField }),
};
