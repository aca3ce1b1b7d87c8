import sharp from 'sharp';

const [SHORT, LONG, BYTES] = [3, 4, 7];

/** 8-bit inks as 8-bit sRGB. sharp takes CMYK and its profile only from a file, so a bare TIFF is put round them. */
export function cmykToSrgb(
  inks: Uint8Array,
  width: number,
  height: number,
  profile: Uint8Array | null,
): Promise<Buffer> {
  const inksAt = 256;
  const fields: [tag: number, type: number, count: number, value: number][] = [
    [256, LONG, 1, width],
    [257, LONG, 1, height],
    [258, SHORT, 1, 8], // Bits a sample
    [262, SHORT, 1, 5], // Separated inks
    [273, LONG, 1, inksAt],
    [277, SHORT, 1, 4], // Samples a pixel
    [279, LONG, 1, inks.length],
  ];
  if (profile) fields.push([34675, BYTES, profile.length, inksAt + inks.length]);
  const header = Buffer.alloc(inksAt);
  header.write('II*\0\x08');
  header.writeUInt16LE(fields.length, 8);
  fields.forEach(([tag, type, count, value], index) => {
    const at = 10 + index * 12;
    header.writeUInt16LE(tag, at);
    header.writeUInt16LE(type, at + 2);
    header.writeUInt32LE(count, at + 4);
    header.writeUInt32LE(value, at + 8);
  });
  const tiff = Buffer.concat([header, inks, ...(profile ? [profile] : [])]);
  return sharp(tiff, { limitInputPixels: false, failOn: 'error' })
    .toColourspace('srgb')
    .raw()
    .toBuffer();
}
