import { z } from 'zod';
import type { Matrix } from '../data/Matrix';
import { Vector } from '../data/Vector';
import { GIZMO_SPACES } from '../scene/gizmoAxes';
import type { Lens, LightSource } from '../scene/optics';
import { MAP_SLOTS, type MapSlot, type Surface, type SurfaceFactors } from '../scene/Surface';
import type { Texture } from '../scene/Texture';
import { fromMain, markerField, message, selectionModeField } from './messageSpec';

/** Asks for the whole scene, and then for its changes. */
export const BFM_VIEW_SUBSCRIBE = 400;
export const BFM_VIEW_UNSUBSCRIBE = 401;
export const BFM_VIEW_PATCH = 402;
export const BFM_VIEW_SELECT = 403;
/**
 * These three change the selected objects from where the interaction found them, along the gizmo's axes.
 * They are answered by how many of the objects are protected from it.
 */
export const BFM_VIEW_MOVE = 404;
export const BFM_VIEW_ROTATE = 405;
export const BFM_VIEW_SCALE = 406;
/** Tells main where the view is, for cameras to be put there. */
export const BFM_VIEW_POSE = 407;
export const BFM_VIEW_PLACE_CAMERA = 408;
/** Starts or ends looking through the scene's camera, which BFM_VIEW_CAMERA then describes. */
export const BFM_VIEW_LOOK_THROUGH = 409;
export const BFM_VIEW_CAMERA = 410;
/** The view was moved out of the camera, which stays behind. */
export const BFM_VIEW_LEAVE_CAMERA = 411;

/** These three go to the window's 'render' target, which draws one job at a time. */
export const BFM_RENDER_START = 420;
/** Answered by rows of RGBA from the top, with straight alpha: sRGB bytes, or linear floats. */
export const BFM_RENDER_TILE = 421;
export const BFM_RENDER_END = 422;
/** From the window: the share of the tile that is done. */
export const BFM_RENDER_PROGRESS = 423;
/** From a window that is not shown: what it would have told the user. */
export const BFM_RENDER_WARNING = 424;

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

/** Likewise, for the lines of a spline. */
export const CURVE_MATERIAL = -1;

/** A file id, and a material's marker for each primitive. */
export interface ViewMesh {
  readonly geometry: number;
  readonly materials: readonly number[];
}

/** The file ids of all that a look draws. */
export function meshIdsOf({ mesh, copies = [] }: Look): number[] {
  return (mesh ? [mesh, ...copies] : copies).map(({ geometry }) => geometry);
}

/** What an object shows. That of a null or a hidden object is empty. */
export interface Look {
  readonly mesh?: ViewMesh;
  /** Their matrices are from `packMatrices`, and relative to the object. */
  readonly copies?: readonly (ViewMesh & { readonly matrices: Uint8Array })[];
  readonly light?: ViewLight;
  readonly lens?: Lens;
  readonly environment?: ViewEnvironment;
}

/** From `packMarkers`. */
export type PackedMarkers = Uint8Array;

export interface ViewSelection {
  readonly selected: PackedMarkers;
  /** The other objects below them. */
  readonly below: PackedMarkers;
}

/** Nodes are named by their markers. */
export interface ViewPatch {
  /** The document's marker, when the patch replaces all that came before. */
  readonly scene?: number;
  /** More objects follow at once, so the scene is not worth drawing yet. */
  readonly isPartial?: true;
  readonly removed: PackedMarkers;
  /** Null for a material that has gone. */
  readonly surfaces: readonly (readonly [material: number, surface: ViewSurface | null])[];
  readonly looks: readonly { readonly look: Look; readonly objects: PackedMarkers }[];
  /** World matrices, from `packPlacements`. */
  readonly placements: Uint8Array;
  readonly selection?: ViewSelection;
}

export interface RenderJob {
  readonly scene: ViewPatch;
  /** Without one, the viewport's view is drawn if `usesView`, and otherwise the whole scene. */
  readonly camera?: { readonly object: number; readonly lens: Lens };
  readonly standpoint?: Standpoint;
  readonly width: number;
  readonly height: number;
  readonly samples: number;
  readonly isTransparent: boolean;
  readonly usesView: boolean;
  /** Linear light, with no view transform. */
  readonly isFloat: boolean;
  /** What the exposure multiplies light by. */
  readonly gain: number;
  readonly viewTransform: 'neutral' | 'standard' | 'agx' | 'aces';
}

/** Where the camera that frames the whole scene stands, if that must not follow from one picture's pose. */
export interface Standpoint {
  readonly position: readonly number[];
  readonly near: number;
}

/** A part of the picture, in pixels from its top left. */
export interface RenderTile {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Every WebGL 2 can draw this size. */
export const TILE_SIDE = 2048;

const MATRIX_WORDS = 12;

/** An object's marker, and then the elements of its Matrix. */
const PLACEMENT_WORDS = 1 + MATRIX_WORDS;

/** The wire does not align bytes, so they are copied. */
const aligned = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

export function packMarkers(markers: readonly number[]): PackedMarkers {
  return new Uint8Array(new Uint32Array(markers).buffer);
}

export function unpackMarkers(bytes: PackedMarkers): Uint32Array {
  return new Uint32Array(aligned(bytes));
}

/** The elements of each, as 32-bit floats. */
export function packMatrices(matrices: readonly Matrix[]): Uint8Array {
  const words = new Float32Array(matrices.length * MATRIX_WORDS);
  matrices.forEach(({ elements }, index) => words.set(elements, index * MATRIX_WORDS));
  return new Uint8Array(words.buffer);
}

export function packPlacements(
  objects: readonly { readonly marker: number; getMg(): Matrix }[],
): Uint8Array {
  const floats = new Float32Array(objects.length * PLACEMENT_WORDS);
  const markers = new Uint32Array(floats.buffer);
  objects.forEach((object, index) => {
    markers[index * PLACEMENT_WORDS] = object.marker;
    floats.set(object.getMg().elements, index * PLACEMENT_WORDS + 1);
  });
  return new Uint8Array(floats.buffer);
}

/** The array of elements is used again for the next object. */
export function* unpackPlacements(bytes: Uint8Array): Iterable<[number, Float32Array]> {
  const floats = new Float32Array(aligned(bytes));
  const markers = new Uint32Array(floats.buffer);
  const elements = new Float32Array(MATRIX_WORDS);
  for (let at = 0; at < floats.length; at += PLACEMENT_WORDS) {
    for (let word = 0; word < MATRIX_WORDS; word++) elements[word] = floats[at + 1 + word] ?? 0;
    yield [markers[at] ?? 0, elements];
  }
}

/** The camera that the viewport looks through. */
export interface ViewedCamera {
  readonly object: number;
  readonly name: string;
  readonly lens: Lens;
  /** The rendered picture's width over its height. */
  readonly aspect: number;
}

const tripleField = z.tuple([z.number(), z.number(), z.number()]);
const spaceField = z.enum(GIZMO_SPACES).optional();
/** A hundred turns. Each costs time, to keep the Euler angles continuous. */
const MOST_ANGLE = 200 * Math.PI;
const poseField = z.object({
  target: tripleField,
  rotation: tripleField,
  /** What the view takes in at its target, in metres. */
  height: z.number().positive(),
  fieldOfView: z.number().positive(),
  isOrthographic: z.boolean(),
});

export type ViewPose = z.infer<typeof poseField>;

export const VIEWPORT_MESSAGES = {
  [BFM_VIEW_SUBSCRIBE]: message({}),
  [BFM_VIEW_UNSUBSCRIBE]: message({}),
  [BFM_RENDER_START]: message({ job: fromMain<RenderJob>() }),
  [BFM_RENDER_TILE]: message({ tile: fromMain<RenderTile>() }).answeredBy<Uint8Array>(),
  [BFM_RENDER_END]: message({}),
  [BFM_RENDER_PROGRESS]: message({ share: z.number() }),
  [BFM_RENDER_WARNING]: message({ text: z.string() }),
  [BFM_VIEW_PATCH]: message({ patch: fromMain<ViewPatch>() }),
  [BFM_VIEW_SELECT]: message({ objects: z.array(markerField), mode: selectionModeField }),
  [BFM_VIEW_MOVE]: message({ offset: tripleField, space: spaceField }).answeredBy<number>(),
  [BFM_VIEW_ROTATE]: message({
    axis: tripleField,
    angle: z.number().min(-MOST_ANGLE).max(MOST_ANGLE),
    space: spaceField,
  }).answeredBy<number>(),
  [BFM_VIEW_SCALE]: message({ factors: tripleField, space: spaceField }).answeredBy<number>(),
  [BFM_VIEW_POSE]: message({ pose: poseField }),
  [BFM_VIEW_PLACE_CAMERA]: message({ camera: markerField.optional() }),
  [BFM_VIEW_LEAVE_CAMERA]: message({}),
  [BFM_VIEW_LOOK_THROUGH]: message({ isOn: z.boolean() }),
  [BFM_VIEW_CAMERA]: message({
    camera: fromMain<ViewedCamera | null>(),
    left: fromMain<ViewedCamera | null>(),
  }),
};
