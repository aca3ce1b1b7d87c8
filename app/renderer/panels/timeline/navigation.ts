import { clamp } from '../../../shared/clamp';
import { BFM_TIMELINE_EXTENT, type Span } from '../../../shared/protocol/timelineMessages';
import { reportError } from '../../connection/notices';
import { useTime } from '../../connection/time';
import { valueSpanOf } from './curveValues';
import { timelineChannel, useTimeline } from './timelineStore';

const FEWEST_FRAMES = 4;
const WIDEST = 1e7;

function padded([from, to]: Span): Span {
  const margin = Math.max((to - from) * 0.04, FEWEST_FRAMES / 2 / useTime.getState().frameRate);
  return [from - margin, to + margin];
}

export function shownTimes(): Span {
  const { firstFrame, lastFrame, frameRate } = useTime.getState();
  return useTimeline.getState().times ?? padded([firstFrame / frameRate, lastFrame / frameRate]);
}

function zoomed([from, to]: Span, factor: number, pivot: number, least: number): Span {
  const allowed = clamp((to - from) * factor, least, WIDEST) / (to - from);
  return [pivot + (from - pivot) * allowed, pivot + (to - pivot) * allowed];
}

/** A factor above 1 shows more. */
export function zoomTimes(factor: number, pivot: number): void {
  const least = FEWEST_FRAMES / useTime.getState().frameRate;
  useTimeline.setState({ times: zoomed(shownTimes(), factor, pivot, least) });
}

export function zoomValues(factor: number, pivot: number): void {
  useTimeline.setState(({ values }) => ({ values: zoomed(values, factor, pivot, 1e-4) }));
}

export function shifted([from, to]: Span, by: number): Span {
  return [from + by, to + by];
}

/** By a share of what is in sight. */
export function panTimes(share: number): void {
  const times = shownTimes();
  useTimeline.setState({ times: shifted(times, (times[1] - times[0]) * share) });
}

export function revealTime(time: number): void {
  const times = shownTimes();
  if (time < times[0] || time > times[1])
    useTimeline.setState({ times: shifted(times, time - (times[0] + times[1]) / 2) });
}

export function frameAll(): void {
  timelineChannel.call(BFM_TIMELINE_EXTENT, {}).then((span) => {
    const values = valueSpanOf(useTimeline.getState().view?.curves ?? [], false);
    useTimeline.setState({ times: span && padded(span), values });
  }, reportError);
}

export function frameSelected(): void {
  const { view } = useTimeline.getState();
  const span = view?.selection.span;
  if (span) useTimeline.setState({ times: padded(span), values: valueSpanOf(view.curves, true) });
  else frameAll();
}
