import { isUtf8 } from 'node:buffer';
import { checkNodeCount, checkSize, LARGEST_TEXT_BYTES } from '../../../shared/limits';
import { PlinthError } from '../../../shared/PlinthError';
import { toUtf8 } from '../toUtf8';
import { blobHash } from './blobHash';
import { type DamageHandler, LEFT_OUT, refuse } from './damage';
import { FORMAT_VERSION, type Json } from './layout';
import { MergeConflicts } from './MergeConflicts';

export type JsonRecord = Readonly<Record<string, Json>>;

export interface SceneRecords {
  readonly nodes: readonly { readonly line: number; readonly record: JsonRecord }[];
  readonly blobs: ReadonlyMap<string, Uint8Array>;
}

interface Line {
  readonly line: number;
  readonly text: string;
  /** No line end follows it. */
  readonly isLast: boolean;
  readonly isUtf8: boolean;
}

type Chunks = Map<string, { line: number; parts: Buffer[] }>;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const REST_IS_MISSING = 'What came after is missing';

/** When two branches differ in their line ends, the whole file is one conflict. */
export function startsLikeScene(bytes: Uint8Array): boolean {
  return /^(<{7}.*)?\s*\{\s*"plinth"\s*:/.test(toUtf8(bytes.subarray(0, 512)).toString());
}

/** Splits a .plinth file into its node records and its blobs, and checks that it is whole. */
export function readRecords(bytes: Uint8Array, onDamage: DamageHandler = refuse): SceneRecords {
  if (!startsLikeScene(bytes))
    throw new PlinthError('wrong-format', 'it does not start as a Plinth scene does');
  const nodes: { line: number; record: JsonRecord }[] = [];
  const chunks: Chunks = new Map();
  const otherSideChunks: Chunks = new Map();
  const conflicts = new MergeConflicts(onDamage);
  let lastLine = 0;
  let hasHeader = false;
  let hasEnded = false;
  for (const each of linesOf(toUtf8(bytes))) {
    const { line, text } = each;
    lastLine = line;
    if (conflicts.takeMarker(text, line)) continue;
    const record = parseLine(each);
    if (conflicts.isOnOtherSide) {
      // A node from that side may have merged cleanly while its mesh did not.
      if (typeof record !== 'string') takeChunk(record, line, otherSideChunks);
    } else if (hasEnded) onDamage(`line ${line} comes after the end of the scene`, LEFT_OUT);
    else if (typeof record === 'string') {
      if (!each.isLast) onDamage(`line ${line} ${record}`, LEFT_OUT);
    } else if (!hasHeader && 'plinth' in record) {
      checkVersion(record.plinth, line, onDamage);
      hasHeader = true;
    } else if (record.end === true) hasEnded = true;
    else if (!takeChunk(record, line, chunks)) checkNodeCount(nodes.push({ line, record }));
  }
  conflicts.close(lastLine);
  if (!hasEnded) onDamage(`the file is cut short at line ${lastLine}`, REST_IS_MISSING);
  const blobs = new Map([
    ...joinBlobs(otherSideChunks, () => undefined),
    ...joinBlobs(chunks, onDamage),
  ]);
  return { nodes, blobs };
}

/** Line by line from the bytes, since a whole file may be longer than a string can be. */
function* linesOf(buffer: Buffer): Generator<Line> {
  const separator = buffer.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  const isAllUtf8 = isUtf8(buffer);
  for (let start = 0, line = 1; start < buffer.length; line++) {
    const found = buffer.indexOf(separator, start);
    const end = found < 0 ? buffer.length : found;
    if (end - start > LARGEST_TEXT_BYTES)
      checkSize(`line ${line}`, end - start, LARGEST_TEXT_BYTES);
    const text = buffer.toString('utf8', start, end).trim();
    if (text !== '')
      yield {
        line,
        text,
        isLast: found < 0,
        isUtf8: isAllUtf8 || isUtf8(buffer.subarray(start, end)),
      };
    start = end + 1;
  }
}

/** The record, or what is wrong with the line. */
function parseLine({ text, isUtf8 }: Line): JsonRecord | string {
  if (!isUtf8) return 'is not UTF-8; save the file again in that encoding';
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return 'is not valid JSON';
  }
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  return isObject ? (json as JsonRecord) : 'is not a JSON object';
}

function checkVersion(version: Json | undefined, line: number, onDamage: DamageHandler): void {
  if (typeof version !== 'number' || version < 1)
    onDamage(`line ${line} has no format version`, `It is read as version ${FORMAT_VERSION}`);
  else if (version > FORMAT_VERSION) {
    throw new PlinthError(
      'wrong-format',
      `it has format version ${version} and this Plinth reads up to ${FORMAT_VERSION}; update Plinth`,
    );
  }
}

/** False if the record is no part of a blob. */
function takeChunk({ blob, base64 }: JsonRecord, line: number, chunks: Chunks): boolean {
  if (typeof blob !== 'string' || typeof base64 !== 'string') return false;
  const found = chunks.get(blob) ?? { line, parts: [] };
  found.parts.push(Buffer.from(base64, 'base64'));
  chunks.set(blob, found);
  return true;
}

function* joinBlobs(chunks: Chunks, onDamage: DamageHandler): Generator<[string, Uint8Array]> {
  for (const [hash, { line, parts }] of chunks) {
    const bytes = new Uint8Array(Buffer.concat(parts));
    if (blobHash(bytes) === hash) yield [hash, bytes];
    else onDamage(`line ${line} starts a mesh or image whose content is damaged`, LEFT_OUT);
  }
}
