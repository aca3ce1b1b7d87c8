/** The text of a file as editors save it: UTF-8 with or without a byte-order mark, or UTF-16. */
export function toUtf8(bytes: Uint8Array): Buffer {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return buffer.subarray(3);
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (!isLittleEndian && !isBigEndian) return buffer;
  const units = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
  return Buffer.from(
    (isBigEndian ? units.swap16() : units).toString('utf16le').replace(/^\uFEFF/, ''),
  );
}
