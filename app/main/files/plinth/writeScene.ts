import { BaseLink } from '../../../shared/data/BaseLink';
import { Filename } from '../../../shared/data/Filename';
import * as limits from '../../../shared/limits';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { visitWithBranches } from '../../scene/nodes/walk';
import { BATCH, type SlicedWork } from '../pacing/slicedWork';
import { blobHash } from './blobHash';
import { BLOB_CHUNK_BYTES, HEADER } from './layout';
import { mayKeepLine, nodeLine } from './nodeLine';
import type { ReferenceWriter } from './plainJson';
import { toStoredPath } from './storedPaths';

/** The engine joins short strings much faster than long ones. */
const LINES_PER_PIECE = 256;

/** The text of a .plinth file, in pieces. The nodes are read at once; only the base64 is made on demand. */
export function writeScene(doc: BaseDocument, sceneFolder: string): Iterable<string> {
  const blobs = new Map<string, Uint8Array>();
  const writer = referenceWriter(doc, sceneFolder, blobs);
  const nodeLines: string[] = [];
  visitWithBranches(doc, (node) => {
    if (!node.isHead()) nodeLines.push(nodeLine(node as BaseList2D, writer));
  });
  checkReadable(doc, nodeLines, blobs);
  return fileText(nodeLines, blobs);
}

/** Makes the lines that nodes lack. The scene may change meanwhile; whoever writes it next has that much less to do. */
export function* prepareLines(doc: BaseDocument, sceneFolder: string): SlicedWork<void> {
  const writer = referenceWriter(doc, sceneFolder, new Map());
  let seen = 0;
  for (const node of doc.index.nodes) {
    try {
      if (!node.savedLine && mayKeepLine(node)) nodeLine(node, writer);
    } catch {
      // It fails again in the save, which says why.
    }
    if (++seen % BATCH === 0) yield Math.min(1, seen / doc.index.nodeCount);
  }
}

function referenceWriter(
  doc: BaseDocument,
  sceneFolder: string,
  blobs: Map<string, Uint8Array>,
): ReferenceWriter {
  return (reference) => {
    if (reference instanceof BaseLink) return reference.getLink(doc)?.storedId ?? 0;
    if (reference instanceof Filename) return toStoredPath(reference.path, sceneFolder);
    const hash = blobHash(reference);
    blobs.set(hash, reference);
    return hash;
  };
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
  for (const [hash, { length }] of blobs) {
    const lineCount = Math.floor(length / BLOB_CHUNK_BYTES) + 1;
    size += Math.ceil(length / 3) * 4 + lineCount * (blobLine(hash, '').length + 1);
  }
  // A character takes at most three bytes, which mostly spares the counting.
  const mostText = nodeLines.reduce((sum, { length }) => sum + 3 * length + 2, 0);
  if (mostText <= limits.LARGEST_TEXT_BYTES && size + mostText <= limits.LARGEST_FILE_BYTES) return;
  // Each line has room for the carriage return that git may give it.
  for (const line of nodeLines) {
    const lineSize = Buffer.byteLength(line) + 2;
    limits.checkSize('the data of one node', lineSize, limits.LARGEST_TEXT_BYTES);
    size += lineSize;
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

function* fileText(
  nodeLines: readonly string[],
  blobs: ReadonlyMap<string, Uint8Array>,
): Generator<string> {
  yield `${JSON.stringify(HEADER)}\n`;
  for (let start = 0; start < nodeLines.length; start += LINES_PER_PIECE) {
    yield `${nodeLines.slice(start, start + LINES_PER_PIECE).join('\n')}\n`;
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
