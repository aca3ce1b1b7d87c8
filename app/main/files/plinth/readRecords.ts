import { isUtf8 } from 'node:buffer';
import { checkNodeCount, checkSize, LARGEST_TEXT_BYTES } from '../../../shared/limits';
import { PlinthError } from '../../../shared/PlinthError';
import { BATCH, type SlicedWork } from '../pacing/slicedWork';
import { toUtf8 } from '../disk/toUtf8';
import { blobHash } from './blobHash';
import { type DamageHandler, LEFT_OUT, refuse } from './damage';
import { FORMAT_VERSION, type Json } from './layout';
import { MergeConflicts } from './MergeConflicts';
import { type JsonRecord, type NodeLine, NodeLines, parseRecord } from './NodeLines';

export interface SceneRecords {
  readonly nodes: Iterable<NodeLine> & { readonly length: number };
  readonly blobs: ReadonlyMap<string, Uint8Array>;
}

type Chunks = Map<string, { line: number; parts: Buffer[] }>;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const NODE_START = [...Buffer.from('{"id":')];
const REST_IS_MISSING = 'What came after is missing';
const NOT_UTF8 = 'is not UTF-8; save the file again in that encoding';

/** When two branches differ in their line ends, the whole file is one conflict. */
export function startsLikeScene(bytes: Uint8Array): boolean {
  return /^(<{7}.*)?\s*\{\s*"plinth"\s*:/.test(toUtf8(bytes.subarray(0, 512)).toString());
}

/**
 * Splits a .plinth file into its node lines and its blobs, and checks that it is whole.
 * It goes line by line through the bytes, since a whole file may be longer than a string can be.
 */
export function* readRecords(
  bytes: Uint8Array,
  onDamage: DamageHandler = refuse,
): SlicedWork<SceneRecords> {
  if (!startsLikeScene(bytes))
    throw new PlinthError('wrong-format', 'it does not start as a Plinth scene does');
  const buffer = toUtf8(bytes);
  const separator = buffer.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  const isAllUtf8 = isUtf8(buffer);
  const nodes = new NodeLines(buffer, onDamage);
  const chunks: Chunks = new Map();
  const otherSideChunks: Chunks = new Map();
  const conflicts = new MergeConflicts(onDamage);
  let lastLine = 0;
  let hasHeader = false;
  let hasEnded = false;
  for (let start = 0, end: number, line = 1; start < buffer.length; start = end + 1, line++) {
    const found = buffer.indexOf(separator, start);
    end = found < 0 ? buffer.length : found;
    if (end - start > LARGEST_TEXT_BYTES)
      checkSize(`line ${line}`, end - start, LARGEST_TEXT_BYTES);
    const isText = isAllUtf8 || isUtf8(buffer.subarray(start, end));
    const isPlainNode =
      isText && found >= 0 && !hasEnded && !conflicts.isOnOtherSide && startsNode(buffer, start);
    if (!isPlainNode || line % BATCH === 0) yield 0;
    if (isPlainNode) {
      nodes.add((lastLine = line), start, end);
      continue;
    }
    const text = buffer.toString('utf8', start, end).trim();
    if (text === '') continue;
    lastLine = line;
    if (conflicts.takeMarker(text, line)) continue;
    const record = isText ? parseRecord(text) : NOT_UTF8;
    if (conflicts.isOnOtherSide) {
      // A node from that side may have merged cleanly while its mesh did not.
      if (typeof record !== 'string') takeChunk(record, line, otherSideChunks);
    } else if (hasEnded) onDamage(`line ${line} comes after the end of the scene`, LEFT_OUT);
    else if (typeof record === 'string') {
      if (found >= 0) onDamage(`line ${line} ${record}`, LEFT_OUT);
    } else if (!hasHeader && 'plinth' in record) {
      checkVersion(record.plinth, line, onDamage);
      hasHeader = true;
    } else if (record.end === true) hasEnded = true;
    else if (!takeChunk(record, line, chunks)) nodes.add(line, start, end);
  }
  checkNodeCount(nodes.length);
  conflicts.close(lastLine);
  if (!hasEnded) onDamage(`the file is cut short at line ${lastLine}`, REST_IS_MISSING);
  const blobs = new Map<string, Uint8Array>();
  yield* joinBlobs(otherSideChunks, blobs, () => undefined);
  yield* joinBlobs(chunks, blobs, onDamage);
  return { nodes, blobs };
}

function startsNode(buffer: Buffer, start: number): boolean {
  return NODE_START.every((byte, offset) => buffer[start + offset] === byte);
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

function* joinBlobs(
  chunks: Chunks,
  blobs: Map<string, Uint8Array>,
  onDamage: DamageHandler,
): SlicedWork<void> {
  for (const [hash, { line, parts }] of chunks) {
    const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const part of parts.splice(0)) {
      offset += part.copy(bytes, offset);
      yield 0;
    }
    if (blobHash(bytes) === hash) blobs.set(hash, bytes);
    else onDamage(`line ${line} starts a mesh or image whose content is damaged`, LEFT_OUT);
  }
}
