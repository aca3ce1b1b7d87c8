import {
  type KeyboardEvent,
  memo,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import { clamp } from '../../../shared/clamp';
import { runCommand } from '../../connection/commands';
import { frameOf, setTime, useTime } from '../../connection/time';
import { trackDrag } from '../../gadgets/trackDrag';
import { beginScrub } from './beginScrub';

const LEAST_LABEL_GAP_PX = 44;
const PAGE_FRAMES = 10;
const KEY_COMMANDS: Readonly<Record<string, string>> = {
  ArrowLeft: 'animate.previousFrame',
  ArrowDown: 'animate.previousFrame',
  ArrowRight: 'animate.nextFrame',
  ArrowUp: 'animate.nextFrame',
  Home: 'animate.start',
  End: 'animate.end',
};
const PAGE_DIRECTIONS: Readonly<Record<string, number>> = { PageUp: 1, PageDown: -1 };

export function Ruler(): ReactElement {
  const first = useTime((state) => state.firstFrame);
  const last = useTime((state) => state.lastFrame);
  const frame = useTime(frameOf);
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  }, []);

  const onPointerDown = (press: PointerEvent): void => {
    const box = track.current?.getBoundingClientRect();
    if (press.button !== 0 || !box) return;
    const scrub = beginScrub();
    const move = ({ clientX }: { clientX: number }): void =>
      scrub.move(first + clamp((clientX - box.left) / box.width, 0, 1) * (last - first));
    move(press);
    trackDrag(press, { ...scrub, move });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const [command, page] = [KEY_COMMANDS[event.key], PAGE_DIRECTIONS[event.key]];
    if (!command && !page) return;
    event.preventDefault();
    if (command) runCommand(command);
    if (page)
      setTime(clamp(frame + page * PAGE_FRAMES, first, last) / useTime.getState().frameRate);
  };

  const within = clamp(frame, first, last);
  return (
    <div
      className="time-ruler"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemin={first}
      aria-valuemax={last}
      aria-valuenow={within}
      aria-valuetext={`Frame ${frame}`}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    >
      <div ref={track} className="time-track">
        <Marks first={first} last={last} width={width} />
        <span
          className="time-head"
          data-outside={within !== frame}
          style={{ left: percentAt(within, first, last) }}
        >
          {frame}
        </span>
      </div>
    </div>
  );
}

interface MarksProps {
  readonly first: number;
  readonly last: number;
  readonly width: number;
}

/** Frame numbers, and a tick for each of the selection's keys. */
const Marks = memo(function Marks({ first, last, width }: MarksProps): ReactElement | null {
  const keyFrames = useTime((state) => state.keyFrames);
  if (width === 0) return null;
  const span = Math.max(last - first, 1);
  const least = Math.max((span * LEAST_LABEL_GAP_PX) / width, 1);
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((each) => each * decade >= least) ?? 10);
  const labels: number[] = [];
  for (let at = Math.ceil(first / step) * step; at <= last; at += step) labels.push(at);
  const ticks = keyFrames
    .filter((frame) => frame >= first && frame <= last)
    .map((frame) => `M${Math.round(((frame - first) / span) * width)} 0v5`);
  return (
    <>
      {labels.map((frame) => (
        <span key={frame} style={{ left: percentAt(frame, first, last) }}>
          {frame}
        </span>
      ))}
      <svg className="time-keys" aria-hidden>
        <path d={[...new Set(ticks)].join('')} />
      </svg>
    </>
  );
});

function percentAt(frame: number, first: number, last: number): string {
  return `${((frame - first) / Math.max(last - first, 1)) * 100}%`;
}
