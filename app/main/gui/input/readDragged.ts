import { Filename } from '../../../shared/data/Filename';
import { Vector } from '../../../shared/data/Vector';
import type { DroppedFile } from '../../../shared/protocol/appMessages';
import type { Dragged } from '../../../shared/protocol/userAreaMessages';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import { diskFile, memoryFile } from '../../files/FileSource';
import type { Subjects } from '../../managers/parameters/Subjects';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { DragObject } from './DragObject';
import * as ids from './inputIds';

export function readDragged(dragged: Dragged, doc: BaseDocument, subjects: Subjects): DragObject {
  switch (dragged.kind) {
    case 'unreadFiles':
      return {
        type: dragged.areImages ? ids.DRAGTYPE_FILENAME_IMAGE : ids.DRAGTYPE_FILES,
        files: [],
      };
    case 'files':
      return readFiles(dragged.files);
    case 'nodes': {
      const nodes = dragged.nodes.flatMap((marker) => doc.findNode(marker) ?? []);
      // A selected object takes the others with it, as it does in the tree.
      const selected: BaseList2D[] = doc.getActiveObjects();
      return {
        type: ids.DRAGTYPE_ATOMARRAY,
        nodes: nodes.some((node) => selected.includes(node)) ? selected : nodes,
      };
    }
    case 'parameter': {
      const { nodes, entry } = subjects.resolve(dragged.subject, dragged.key);
      return { type: ids.DRAGTYPE_DESCID, nodes, descId: entry.id };
    }
    case 'color':
      return { type: ids.DRAGTYPE_RGB, color: Vector.fromArray(dragged.rgb) };
    case 'command':
      return { type: ids.DRAGTYPE_COMMAND, command: dragged.id };
  }
}

function readFiles(dropped: readonly DroppedFile[]): DragObject {
  const inMemory = new Map(
    dropped.flatMap((file) => ('path' in file ? [] : [[file.name, file.bytes]])),
  );
  const files = dropped.map((file) =>
    'path' in file ? diskFile(file.path) : memoryFile(inMemory, file.name),
  );
  const areImages =
    files.length > 0 &&
    files.every(({ name }) => IMAGE_EXTENSIONS.includes(new Filename(name).getSuffix()));
  return { type: areImages ? ids.DRAGTYPE_FILENAME_IMAGE : ids.DRAGTYPE_FILES, files };
}
