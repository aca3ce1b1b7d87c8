import { z } from 'zod';
import { dropPayload } from './appMessages';
import { AREA_FONTS, type DisplayList, THEME_COLORS } from './displayList';
import { fromMain, message } from './messageSpec';

// Ids from 1220 never cross a port: they are in main/gui/input/inputIds.ts and main/gui/userAreas/userAreaIds.ts.

export const USER_AREAS = 'userAreas';

export const BFM_AREA_LOOK = 1200;
export const BFM_AREA_STATE = 1201;
export const BFM_AREA_PAINT = 1202;
export const BFM_POINTER_PRESS = 1203;
export const BFM_POINTER_DRAG = 1204;
export const BFM_POINTER_HOVER = 1205;
export const BFM_POINTER_LEAVE = 1206;
export const BFM_POINTER_WHEEL = 1207;
export const BFM_KEY_PRESS = 1208;
export const BFM_DRAG_OVER = 1209;

const point = z.object({ x: z.number(), y: z.number() });
const side = z.number().min(0).max(100_000);
const keys = z.object({ shift: z.boolean(), ctrl: z.boolean(), alt: z.boolean() });

/** A dialog and perhaps one of its user areas, with their top left corners in the window. */
const place = z.object({
  dialog: z.int(),
  dialogOrigin: point,
  area: z.int().optional(),
  origin: point,
  pixelRatio: z.number().positive().max(100),
});

/** In the window. Tilt is from the upright and orientation clockwise from the right, in radians. */
const pointer = point.extend({
  keys,
  pressure: z.number().min(0).max(1),
  tilt: z.number(),
  orientation: z.number(),
});

const dragged = z.union([
  dropPayload,
  /** Until the drop, the window knows no more of files than this. */
  z.object({ kind: z.literal('unreadFiles'), areImages: z.boolean() }),
  z.object({ kind: z.literal('parameter'), subject: z.int(), key: z.string() }),
  z.object({ kind: z.literal('color'), rgb: z.array(z.number()).length(3) }),
  z.object({ kind: z.literal('command'), id: z.string() }),
]);

const look = z.object({
  colors: z.record(z.enum(THEME_COLORS), z.string().regex(/^#[\da-f]{6}$/i)),
  fonts: z.record(
    z.enum(AREA_FONTS),
    z.object({ ascent: side, descent: side, advances: z.array(z.tuple([z.string(), side])) }),
  ),
});

const state = z.object({
  width: side,
  height: side,
  isVisible: z.boolean(),
  hasFocus: z.boolean(),
});

export type Place = z.infer<typeof place>;
export type PointerState = z.infer<typeof pointer>;
export type Dragged = z.infer<typeof dragged>;
export type Look = z.infer<typeof look>;
export type AreaState = z.infer<typeof state>;

export interface CursorInfo {
  /** As CSS names it. */
  readonly cursor: string;
  readonly title: string;
  readonly help: string;
}

/** `unwanted` leaves the drag to the window. */
export type DropEffect = 'copy' | 'move' | 'link' | 'none' | 'unwanted';

export interface AreaPaint {
  readonly minWidth: number;
  readonly minHeight: number;
  readonly isEnabled: boolean;
  readonly list: DisplayList | null;
  /** Characters whose widths main had to guess. */
  readonly unmeasured: readonly string[];
}

export const USER_AREA_MESSAGES = {
  /** The advances add to those sent before. */
  [BFM_AREA_LOOK]: message({ look }),
  /** `isBlank`: the canvas is new. */
  [BFM_AREA_STATE]: message({ place, state, isBlank: z.boolean() }),
  /** Answered once it is on the screen; main draws the area no sooner again. */
  [BFM_AREA_PAINT]: message({ area: z.int(), paint: fromMain<AreaPaint>() }),
  /** Answered with whether a mouse drag has begun. */
  [BFM_POINTER_PRESS]: message({
    place,
    pointer,
    button: z.int().min(0).max(4),
    isDouble: z.boolean(),
  }).answeredBy<boolean>(),
  [BFM_POINTER_DRAG]: message({
    trail: z.array(pointer),
    phase: z.enum(['move', 'release', 'escape']),
  }),
  [BFM_POINTER_HOVER]: message({ place, pointer }).answeredBy<CursorInfo>(),
  [BFM_POINTER_LEAVE]: message({}),
  /** This and the next are answered with whether the input was taken. */
  [BFM_POINTER_WHEEL]: message({ place, pointer, delta: point }).answeredBy<boolean>(),
  [BFM_KEY_PRESS]: message({ place, key: z.string(), keys }).answeredBy<boolean>(),
  [BFM_DRAG_OVER]: message({
    place,
    pointer,
    dragged,
    phase: z.enum(['over', 'drop', 'lost', 'escape']),
  }).answeredBy<DropEffect>(),
};
