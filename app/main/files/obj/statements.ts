import type { TextLines } from '../models/TextLines';

/** ZBrush keeps vertex colours in comments. */
const POLYPAINT = '#MRGB ';

export interface Statement {
  /** In lower case. */
  readonly keyword: string;
  /** All that follows the keyword, as names and paths need it. */
  readonly text: string;
  /** The same in words, up to a comment. */
  readonly words: readonly string[];
}

/** The next statement of an OBJ or MTL file. A backslash at the end of a line continues it. */
export function nextStatement(lines: TextLines): Statement | null {
  let line = lines.next();
  while (line?.startsWith('#') && !line.startsWith(POLYPAINT)) line = lines.next();
  if (line === null) return null;
  if (line.startsWith(POLYPAINT))
    return { keyword: 'mrgb', text: line.slice(POLYPAINT.length), words: [] };
  let joined = '';
  // A map that names only a folder ends in a backslash too.
  while (line.endsWith('\\') && !/^map_\S+\s+\S*[^\s]\\$/i.test(line)) {
    joined += `${line.slice(0, -1)} `;
    line = lines.next() ?? '';
  }
  line = joined ? (joined + line).trim() : line;
  // "1.#IND" is a number, and "Material #25" is a name.
  const comment = line.includes('#') ? line.search(/(?<!1[.,])#/) : -1;
  const words = (comment < 0 ? line : line.slice(0, comment).trim()).split(/\s+/);
  const keyword = words.shift() ?? '';
  const text = line.slice(keyword.length).trim();
  return {
    keyword: keyword.toLowerCase(),
    text: comment < 0 ? text : text.replace(/\s#\s.*/, '').trim(),
    words,
  };
}

export function unquote(text: string): string {
  return text.replace(/^"([^"]*)"$/, '$1');
}

/** A name that stays on its line and starts no comment. */
export function nameText(name: string): string {
  return name
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\\$| #(?= )/g, '_');
}

/** Short, yet the same again in 32 bits. */
export function numberText(value: number): string {
  const short = Number(value.toPrecision(7));
  return String(Math.fround(short) === Math.fround(value) ? short : Number(value.toPrecision(9)));
}
