import { toUtf8 } from '../../files/disk/toUtf8';

const DECLARATION = /^<\?xml[^>]*?encoding\s*=\s*["']([\w-]+)["'][^>]*>/;

/** The SVG renderer reads few encodings, and drawing programs write many. */
export function svgAsUtf8(bytes: Uint8Array): Uint8Array {
  const unicode = toUtf8(bytes);
  const [declaration, encoding] = DECLARATION.exec(unicode.toString('latin1', 0, 200)) ?? [];
  if (!declaration || !encoding) return unicode;
  const body = unicode.subarray(declaration.length);
  return /^utf/i.test(encoding) ? body : Buffer.from(new TextDecoder(encoding).decode(body));
}
