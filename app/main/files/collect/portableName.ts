/** File systems allow 255 bytes; this leaves room for a number. */
const LONGEST_NAME_BYTES = 240;

/** An embedded image or a take may be called anything, and Windows refuses more names than other systems do. */
export function portableName(name: string): string {
  const legal = name
    .replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
  const ending = /\.\w{1,12}$/.exec(legal)?.[0] ?? '';
  const stem = Array.from(legal.slice(0, legal.length - ending.length)).slice(
    0,
    LONGEST_NAME_BYTES,
  );
  while (Buffer.byteLength(stem.join('') + ending) > LONGEST_NAME_BYTES) stem.pop();
  return (stem.join('') || 'file') + ending;
}
