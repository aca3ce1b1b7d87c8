export const AREA_FONTS = ['default', 'bold', 'monospaced', 'big'] as const;
export type AreaFont = (typeof AREA_FONTS)[number];

/** The variables of the style sheet that a user area can draw with. */
export const THEME_COLORS = [
  'panel',
  'field',
  'raised',
  'raised-hover',
  'line',
  'text',
  'label',
  'faint',
  'accent',
  'selection',
  'warning',
  'error',
] as const;

/** In CSS pixels. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

type Shape =
  | { readonly kind: 'rectangle'; readonly rect: Rect }
  /** SVG path data, filled if it has no line width. */
  | { readonly kind: 'path'; readonly path: string; readonly lineWidth?: number }
  /** `y` is the baseline. */
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly font: AreaFont;
      readonly x: number;
      readonly y: number;
    };

/** `Image` is the pixels in main, and on the wire the id to fetch them by. */
export type DrawStep<Image = number> =
  | (Shape & { readonly color: string; readonly opacity: number })
  | {
      readonly kind: 'bitmap';
      readonly image: Image;
      readonly from: Rect;
      readonly to: Rect;
      readonly isSmooth: boolean;
      readonly opacity: number;
    }
  | { readonly kind: 'clip'; readonly rect: Rect | null };

export interface DisplayList {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** What lies outside it stays as it was. */
  readonly clip: Rect;
  readonly steps: readonly DrawStep[];
}
