/** By Photoshop's names. */
export type BlendMode =
  | 'normal'
  | 'pass through'
  | 'darken'
  | 'multiply'
  | 'color burn'
  | 'linear burn'
  | 'lighten'
  | 'screen'
  | 'color dodge'
  | 'linear dodge'
  | 'overlay'
  | 'soft light'
  | 'hard light'
  | 'difference'
  | 'exclusion'
  | 'subtract';

type Blend = (below: number, above: number) => number;

const screen: Blend = (below, above) => below + above - below * above;
const hardLight: Blend = (below, above) =>
  above <= 0.5 ? 2 * below * above : screen(below, 2 * above - 1);

/** Each works on one channel, where white is 1. */
export const BLENDS: Readonly<Record<BlendMode, Blend>> = {
  normal: (_below, above) => above,
  /** A folder whose layers blend with what lies below it. On a layer it is `normal`. */
  'pass through': (_below, above) => above,
  darken: Math.min,
  multiply: (below, above) => below * above,
  'color burn': (below, above) =>
    below >= 1 ? 1 : 1 - Math.min((1 - below) / Math.max(above, 0), 1),
  'linear burn': (below, above) => Math.max(below + above - 1, 0),
  lighten: Math.max,
  screen,
  'color dodge': (below, above) => (below <= 0 ? 0 : Math.min(below / Math.max(1 - above, 0), 1)),
  'linear dodge': (below, above) => below + above,
  overlay: (below, above) => hardLight(above, below),
  'soft light': (below, above) =>
    below +
    (2 * above - 1) * (above <= 0.5 ? below * (1 - below) : Math.sqrt(Math.max(below, 0)) - below),
  'hard light': hardLight,
  difference: (below, above) => Math.abs(below - above),
  exclusion: (below, above) => below + above - 2 * below * above,
  subtract: (below, above) => Math.max(below - above, 0),
};

export const BLEND_MODES = Object.keys(BLENDS) as BlendMode[];
