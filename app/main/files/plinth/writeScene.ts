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
  return fileText(nodeLines, blobs);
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
      yield `{"blob":"${hash}","base64":"${buffer.toString('base64', start, start + BLOB_CHUNK_BYTES)}"}\n`;
    }
  }
  yield '{"end":true}\n';
}
