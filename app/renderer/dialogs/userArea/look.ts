import { AREA_FONTS, type AreaFont, THEME_COLORS } from '../../../shared/protocol/displayList';
import { BFM_AREA_LOOK, type Look } from '../../../shared/protocol/userAreaMessages';
import { areasChannel } from './outbox';

const INTER = "'Inter Variable', system-ui, sans-serif";
const FONTS: Record<AreaFont, string> = {
  default: `12px ${INTER}`,
  bold: `600 12px ${INTER}`,
  monospaced: '12px ui-monospace, monospace',
  big: `18px ${INTER}`,
};

export const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

/** Without kerning and ligatures, a text is as wide as its characters together, which is how main measures it. */
export function setFont(context: CanvasRenderingContext2D, font: AreaFont): void {
  context.font = FONTS[font];
  context.fontKerning = 'none';
  context.textRendering = 'geometricPrecision';
  // Any spacing turns ligatures off.
  context.letterSpacing = '0.0001px';
}

/** A canvas does not wait for the part of a font that a text needs. One that fails to load has a stand-in. */
export async function loadFonts(text: string): Promise<void> {
  if (text !== '')
    await Promise.allSettled(AREA_FONTS.map((font) => document.fonts.load(FONTS[font], text)));
}

/** Tells main the theme's colours, and the widths of these characters in each font. */
export async function sendLook(characters: readonly string[]): Promise<void> {
  await loadFonts(characters.join(''));
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return;
  const style = getComputedStyle(document.documentElement);
  const colors = THEME_COLORS.map((name) => {
    // Read back, any notation has become six digits.
    context.fillStyle = style.getPropertyValue(`--${name}`);
    return [name, context.fillStyle] as const;
  });
  const fonts = AREA_FONTS.map((font) => {
    setFont(context, font);
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } =
      context.measureText('x');
    const advances = characters.map((each) => [each, context.measureText(each).width]);
    return [font, { ascent, descent, advances }] as const;
  });
  const look = {
    colors: Object.fromEntries(colors),
    fonts: Object.fromEntries(fonts),
  } as unknown as Look;
  areasChannel.post(BFM_AREA_LOOK, { look });
}
