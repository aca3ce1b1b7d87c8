import type { BaseContainer } from '../../../shared/data/BaseContainer';
import { containerType } from '../../../shared/data/BaseContainer';
import type { Plain } from '../../../shared/data/Plain';
import type { BaseDocument } from '../../scene/BaseDocument';
import type { BaseList2D } from '../../scene/BaseList2D';
import { OBJECTS } from '../../scene/branchKinds';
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
  const nodeLines = listWithBranches(doc).map((node) => JSON.stringify(nodeRecord(node, writer)));
  return fileText(nodeLines, blobs);
}

function nodeRecord(node: BaseList2D, writer: ReferenceWriter): object {
  const { parent } = node;
  const holder = parent?.isHead() ? parent.getParent() : (parent as BaseList2D | null);
  const { values, data } = splitValues(node);
  return {
    id: node.storedId,
    type: node.nodeType.spec.key,
    parent: holder === node.document ? undefined : holder?.storedId,
    branch: parent?.isHead() && parent.kind !== OBJECTS ? parent.kind.key : undefined,
    values: values.length > 0 ? plainToJson(Object.fromEntries(values), writer) : undefined,
    data:
      data.getCount() > 0 || data.getId() !== 0
        ? plainToJson(containerType.write(data), writer)
        : undefined,
  };
}

/** Described values go under their keys, in the Description's order; anything else stays a container. */
function splitValues(node: BaseList2D): { values: [string, Plain][]; data: BaseContainer } {
  const data = node.getDataInstance().getClone();
  const values: [string, Plain][] = [];
  for (const { id, key, entry } of node.nodeType.storedParameters) {
    const index = data.findIndex(id);
    const value = data.getIndexData(index);
    if (value?.dataType !== entry.type.dataType) continue;
    values.push([key, entry.toPlain(value)]);
    data.removeIndex(index);
  }
  return { values: [...values, ...Object.entries(node.unknownValues ?? {})], data };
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
