import * as limits from '../../../shared/limits';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { OBJECTS } from '../../scene/branchKinds';
import { RECORD_FIELDS, stateToRecord } from '../../scene/nodeRecord';
import { listWithBranches } from '../../scene/walk';
import { blobHash } from './blobHash';
import { BLOB_CHUNK_BYTES, HEADER } from './layout';
import { plainToJson, type ReferenceWriter } from './plainJson';
import { toStoredPath } from './storedPaths';

const LINES_PER_WRITE = 4096;

/** The text of a .plinth file, in pieces. The nodes are read at once; only the base64 is made on demand. */
export function writeScene(doc: BaseDocument, sceneFolder: string): Iterable<string> {
  const blobs = new Map<string, Uint8Array>();
  const writer: ReferenceWriter = {
    link: (link) => link.getLink(doc)?.storedId ?? 0,
    path: (filePath) => toStoredPath(filePath, sceneFolder),
    bytes: (bytes) => {
      const hash = blobHash(bytes);
      blobs.set(hash, bytes);
      return hash;
    },
  };
  const nodeLines = listWithBranches(doc).map((node) => nodeLine(node, writer));
  checkReadable(doc, nodeLines, blobs);
  return fileText(nodeLines, blobs);
}

/** A file that could not be opened again must not replace one that can. */
function checkReadable(
  doc: BaseDocument,
  nodeLines: readonly string[],
  blobs: ReadonlyMap<string, Uint8Array>,
): void {
  limits.checkObjectCount(doc.index.objectCount);
  limits.checkNodeCount(nodeLines.length);
  let size = [...fileText([], new Map())].join('').length;
  // Each line has room for the carriage return that git may give it.
  for (const line of nodeLines) {
    const lineSize = Buffer.byteLength(line) + 2;
    limits.checkSize('the data of one node', lineSize, limits.LARGEST_TEXT_BYTES);
    size += lineSize;
  }
  for (const [hash, { length }] of blobs) {
    const lineCount = Math.floor(length / BLOB_CHUNK_BYTES) + 1;
    size += Math.ceil(length / 3) * 4 + lineCount * (blobLine(hash, '').length + 1);
  }
  limits.checkSize(
    'the scene, with its meshes and embedded images,',
    size,
    limits.LARGEST_FILE_BYTES,
  );
}

function blobLine(hash: string, base64: string): string {
  return `{"blob":"${hash}","base64":"${base64}"}\n`;
}

export function nodeLine(node: BaseList2D, writer: ReferenceWriter): string {
  const holder = node.getParent();
  const branch = node.getBranchId();
  const isTopLevel = holder === node.document;
  const line: Record<string, unknown> = {
    id: node.storedId,
    type: node.nodeType.spec.key,
    parent: isTopLevel ? undefined : holder?.storedId,
    branch: isTopLevel && branch === OBJECTS ? undefined : (branch ?? undefined),
  };
  const record = stateToRecord(node.captureState());
  for (const field of RECORD_FIELDS) {
    if (record[field] !== undefined) line[field] = plainToJson(record[field], writer);
  }
  return JSON.stringify(line);
}

function* fileText(
  nodeLines: readonly string[],
  blobs: ReadonlyMap<string, Uint8Array>,
): Generator<string> {
  yield `${JSON.stringify(HEADER)}\n`;
  for (let start = 0; start < nodeLines.length; start += LINES_PER_WRITE) {
    yield `${nodeLines.slice(start, start + LINES_PER_WRITE).join('\n')}\n`;
  }
  // Sorted, so that moving an object in the tree does not move its mesh in the file.
  for (const [hash, bytes] of [...blobs].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0; start === 0 || start < buffer.length; start += BLOB_CHUNK_BYTES) {
      yield blobLine(hash, buffer.toString('base64', start, start + BLOB_CHUNK_BYTES));
    }
  }
  yield '{"end":true}\n';
}
