import { frameOf, setScrubbing, setTime, useTime } from '../../connection/time';

interface Scrub {
  readonly startFrame: number;
  readonly move: (frame: number) => void;
  readonly end: () => void;
  readonly cancel: () => void;
}

/** A drag of the time. It is no edit, so it needs no gesture in main. */
export function beginScrub(): Scrub {
  const state = useTime.getState();
  setScrubbing(true);
  return {
    startFrame: frameOf(state),
    move: (frame) => setTime(frame / state.frameRate),
    end: () => setScrubbing(false),
    cancel: () => {
      setTime(state.time);
      setScrubbing(false);
    },
  };
}
