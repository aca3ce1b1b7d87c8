import { isUtf8 } from 'node:buffer';
import { PlinthError } from '../../../shared/PlinthError';
import { toUtf8 } from '../toUtf8';
import { blobHash } from './blobHash';
import { FORMAT_VERSION, type Json } from './layout';

export type JsonRecord = Readonly<Record<string, Json>>;

export interface SceneRecords {
  readonly nodes: readonly { readonly line: number; readonly record: JsonRecord }[];
  readonly blobs: ReadonlyMap<string, Uint8Array>;
}

const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export function startsLikeScene(bytes: Uint8Array): boolean {
  return /^\s*\{\s*"plinth"\s*:/.test(toUtf8(bytes.subarray(0, 128)).toString());
}

export function damagedAt(line: number, fault: string): PlinthError {
  return new PlinthError('damaged', `line ${line} ${fault}`);
}

/** Splits a .plinth file into its node records and its blobs, and checks that it is whole. */
export function readRecords(bytes: Uint8Array): SceneRecords {
  if (!startsLikeScene(bytes))
    throw new PlinthError('wrong-format', 'it does not start as a Plinth scene does');
  const nodes: { line: number; record: JsonRecord }[] = [];
  const chunks = new Map<string, { line: number; parts: Buffer[] }>();
  let lastLine = 0;
  let hasEnded = false;
  for (const { line, text, isLast } of linesOf(toUtf8(bytes))) {
    if (hasEnded) throw damagedAt(line, 'comes after the end of the scene');
    const record = parseLine(text, line, isLast);
    const { blob, base64 } = record;
    if (lastLine === 0) checkVersion(record.plinth, line);
    else if (record.end === true) hasEnded = true;
    else if (typeof blob !== 'string' || typeof base64 !== 'string') nodes.push({ line, record });
    else if (chunks.has(blob)) chunks.get(blob)?.parts.push(Buffer.from(base64, 'base64'));
    else chunks.set(blob, { line, parts: [Buffer.from(base64, 'base64')] });
    lastLine = line;
  }
  if (!hasEnded) throw cutShort(lastLine);
  return {
    nodes,
    blobs: new Map(
      [...chunks].map(([hash, { line, parts }]) => [hash, joinBlob(hash, parts, line)]),
    ),
  };
}

/** Line by line from the bytes, since a whole file may be longer than a string can be. */
function* linesOf(buffer: Buffer): Generator<{ line: number; text: string; isLast: boolean }> {
  const separator = buffer.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  const isAllUtf8 = isUtf8(buffer);
  for (let start = 0, line = 1; start < buffer.length; line++) {
    const found = buffer.indexOf(separator, start);
    const end = found < 0 ? buffer.length : found;
    if (!isAllUtf8 && found >= 0 && !isUtf8(buffer.subarray(start, end))) {
      throw damagedAt(line, 'is not UTF-8; save the file again in that encoding');
    }
    const text = buffer.toString('utf8', start, end).trim();
    if (text !== '') yield { line, text, isLast: found < 0 };
    start = end + 1;
  }
}

function parseLine(text: string, line: number, isLast: boolean): JsonRecord {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    if (CONFLICT_MARKER.test(text))
      throw damagedAt(line, 'is a merge conflict marker; resolve the conflict first');
    throw isLast ? cutShort(line) : damagedAt(line, 'is not valid JSON');
  }
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw damagedAt(line, 'is not a JSON object');
  return json as JsonRecord;
}

function checkVersion(version: Json | undefined, line: number): void {
  if (typeof version !== 'number' || version < 1) throw damagedAt(line, 'has no format version');
  if (version > FORMAT_VERSION) {
    throw new PlinthError(
      'wrong-format',
      `it has format version ${version} and this Plinth reads up to ${FORMAT_VERSION}; update Plinth`,
    );
  }
}

function joinBlob(hash: string, parts: readonly Buffer[], line: number): Uint8Array {
  const bytes = new Uint8Array(Buffer.concat(parts));
  if (blobHash(bytes) !== hash)
    throw damagedAt(line, 'starts a mesh or image whose content is damaged');
  return bytes;
}

function cutShort(line: number): PlinthError {
  return new PlinthError('damaged', `the file is cut short at line ${line}`);
}
