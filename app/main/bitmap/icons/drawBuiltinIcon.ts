import { BUILTIN_ICONS, ICON_STROKE_WIDTH, type IconTint } from '../../../shared/builtinIcons';
import type { BaseBitmap } from '../BaseBitmap';
import { decodeImage } from '../read/decodeImage';

const SIZE = 64;
/** A bitmap cannot follow the theme, so these lie between the dark one's and the light one's. */
const COLORS: Readonly<Record<IconTint | 'text', string>> = {
  'icon-shape': '#4688e8',
  'icon-generator': '#3fa868',
  'icon-light': '#c5962d',
  warning: '#ba8f2d',
  text: '#858a94',
};

/** Null if there is none of that name. */
export function drawBuiltinIcon(name: string): Promise<BaseBitmap> | null {
  const [shapes, tint = 'text'] = BUILTIN_ICONS.get(name) ?? [];
  if (!shapes) return null;
  const elements = shapes.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${String(value)}"`);
    return `<${tag} ${pairs.join(' ')}/>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}" viewBox="0 0 24 24"
    fill="none" color="${COLORS[tint]}" stroke="currentColor" stroke-width="${ICON_STROKE_WIDTH}"
    stroke-linecap="round" stroke-linejoin="round">${elements.join('')}</svg>`;
  return decodeImage(Buffer.from(svg));
}
