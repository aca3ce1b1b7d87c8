import { create, createStore } from 'zustand';
import type { FieldsOf, MessageId } from '../../../shared/protocol/messages';
import * as bfm from '../../../shared/protocol/timelineMessages';
import type { ValueView } from '../../../shared/protocol/views';
import { endpoint } from '../../connection/endpoint';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { valueSpanOf } from './curveValues';

export const timelineChannel = endpoint.channel('timeline');

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface TimelineStore extends Omit<bfm.TimelineWatch, 'start' | 'count'> {
  /** Null until main has answered. */
  readonly view: bfm.TimelineView | null;
  /** The seconds in sight. Null follows the scene's frame range. */
  readonly times: bfm.Span | null;
  /** The values in sight, in display units. */
  readonly values: bfm.Span;
  /** The corners of a selection box that is being dragged. */
  readonly box: readonly [Point, Point] | null;
}

export const useTimeline = create<TimelineStore>(() => ({
  view: null,
  showsCurves: false,
  onlySelected: false,
  onlyInEffect: false,
  times: null,
  values: [-1, 1],
  box: null,
}));

export const keyFieldValues = createStore<ReadonlyMap<string, ValueView>>(() => new Map());

const curveIds = (view: bfm.TimelineView | null): string =>
  view?.curves.map(({ id }) => id).join() ?? '';

timelineChannel.handle(bfm.BFM_TIMELINE_VIEW, ({ view }) => {
  const { fields } = view.selection;
  keyFieldValues.setState(new Map(fields.map(([{ key }, value]) => [key, value])), true);
  useTimeline.setState((old) => ({
    view,
    times: view.scene === old.view?.scene ? old.times : null,
    values: curveIds(view) === curveIds(old.view) ? old.values : valueSpanOf(view.curves, false),
  }));
});

/** What was typed goes first, so that it reaches the keys that it was typed for. */
export function send<Id extends MessageId>(id: Id, fields: FieldsOf<Id>): void {
  sendAfterDrafts(() => timelineChannel.call(id, fields));
}

export function chooseRow(index: number, adds = false): void {
  send(bfm.BFM_TIMELINE_CHOOSE_ROW, { index, adds });
}
