import { z } from 'zod';
import { type Interpolation, INTERPOLATIONS, type Key } from '../animation/Key';
import type { Unit } from '../description/units';
import { fromMain, markerField, message, selectionModeField } from './messageSpec';
import type { IconView, ParameterView, ValueView } from './views';

// They go to the target "timeline". A row is named by the marker of its node or track, and times are in seconds.

export const BFM_TIMELINE_WATCH = 2000;
export const BFM_TIMELINE_VIEW = 2001;
export const BFM_TIMELINE_FOLD = 2002;
export const BFM_TIMELINE_CHOOSE_ROW = 2003;
export const BFM_TIMELINE_SELECT = 2004;
export const BFM_TIMELINE_EDIT = 2005;
export const BFM_TIMELINE_COMMAND = 2006;
export const BFM_TIMELINE_ADD_KEY = 2007;
export const BFM_TIMELINE_CLIP = 2008;
export const BFM_TIMELINE_NEW_CLIP = 2009;
export const BFM_TIMELINE_EXTENT = 2010;

export type Span = readonly [from: number, to: number];

export interface TimelineRow {
  readonly id: number;
  readonly label: string;
  /** Only a node's row has it. Its keys sum up those of its tracks. */
  readonly node?: IconView & { readonly isFolded: boolean };
  readonly clip?: string;
  readonly take?: string;
  readonly axis?: number;
  readonly isInEffect: boolean;
  readonly isLocked: boolean;
  readonly times: readonly number[];
  /** Indices into `times`. */
  readonly selected: readonly number[];
}

export type TrackKind = 'number' | 'quaternion' | 'step';

export interface TimelineCurve extends Pick<TimelineRow, 'id' | 'label' | 'axis' | 'selected'> {
  readonly kind: TrackKind;
  readonly unit: Unit;
  readonly isDimmed: boolean;
  /** The values of a step track are not sent, and read 0. */
  readonly keys: readonly Key[];
}

export interface TimelineClip {
  readonly node: number;
  readonly name: string;
  readonly plays: boolean;
}

export interface KeySelectionView {
  readonly count: number;
  readonly span: Span | null;
  /** Null if they differ. */
  readonly interpolation: Interpolation | null;
  /** The frame, the value and the slope. */
  readonly fields: readonly (readonly [ParameterView, ValueView])[];
}

export interface TimelineView {
  readonly total: number;
  readonly start: number;
  readonly rows: readonly TimelineRow[];
  /** The index of the row that the keyboard acts on. */
  readonly current: number;
  readonly curves: readonly TimelineCurve[];
  readonly clips: readonly TimelineClip[];
  readonly selection: KeySelectionView;
  readonly canPaste: boolean;
  /** The marker of the document. */
  readonly scene: number;
}

const watchField = z.object({
  start: z.int().nonnegative(),
  count: z.int().nonnegative(),
  showsCurves: z.boolean(),
  onlySelected: z.boolean(),
  onlyInEffect: z.boolean(),
});

const editField = z.discriminatedUnion('kind', [
  /** `rise` is in each track's display unit. */
  z.object({ kind: z.literal('move'), by: z.number(), rise: z.number(), copies: z.boolean() }),
  z.object({ kind: z.literal('scale'), pivot: z.number(), factor: z.number().positive() }),
  z.object({ kind: z.literal('interpolation'), interpolation: z.enum(INTERPOLATIONS) }),
  z.object({ kind: z.literal('tangents'), shape: z.enum(['automatic', 'flat']) }),
  z.object({
    kind: z.literal('tangent'),
    track: markerField,
    time: z.number(),
    side: z.enum(['left', 'right']),
    handle: z.object({ time: z.number(), value: z.number() }),
    isBroken: z.boolean(),
  }),
]);

const pickField = z.object({ row: markerField, from: z.number(), to: z.number() });
const commandField = z.enum(['selectAll', 'copy', 'cut', 'paste', 'delete']);

export type TimelineWatch = z.infer<typeof watchField>;
export type KeyEdit = z.infer<typeof editField>;
export type KeyPick = z.infer<typeof pickField>;
export type KeyCommand = z.infer<typeof commandField>;

export const TIMELINE_MESSAGES = {
  /** Null while the panel is hidden. */
  [BFM_TIMELINE_WATCH]: message({ watch: watchField.nullable() }),
  [BFM_TIMELINE_VIEW]: message({ view: fromMain<TimelineView>() }),
  /** A null row stands for all. */
  [BFM_TIMELINE_FOLD]: message({ row: markerField.nullable(), isFolded: z.boolean() }),
  /** Makes a row current. Its curves are shown in place of the others, or with `adds` beside them. */
  [BFM_TIMELINE_CHOOSE_ROW]: message({ index: z.int(), adds: z.boolean() }),
  [BFM_TIMELINE_SELECT]: message({ picks: z.array(pickField), mode: selectionModeField }),
  /** Changes the selected keys. Their fields send BFM_ACTION instead. */
  [BFM_TIMELINE_EDIT]: message({ edit: editField }),
  [BFM_TIMELINE_COMMAND]: message({ command: commandField }),
  [BFM_TIMELINE_ADD_KEY]: message({ row: markerField, time: z.number() }),
  [BFM_TIMELINE_CLIP]: message({ clip: markerField, action: z.enum(['play', 'stop', 'delete']) }),
  [BFM_TIMELINE_NEW_CLIP]: message({}).answeredBy<number>(),
  /** From the first key of any row to the last. */
  [BFM_TIMELINE_EXTENT]: message({}).answeredBy<Span | null>(),
};
