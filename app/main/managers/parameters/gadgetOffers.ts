import type { DescEntry } from '../../../shared/description/DescEntry';
import {
  DESC_FILENAME_MODE,
  FILENAME_DIRECTORY,
  FILENAME_SAVE,
} from '../../../shared/description/descriptionIds';
import type { FileRequest } from '../../../shared/protocol/fileChooserMessages';
import type { NodeView } from '../../../shared/protocol/views';
import { textureType } from '../../../shared/scene/Texture';
import { IMAGE_EXTENSIONS } from '../../bitmap/imageFormats';
import type { FileServer } from '../../editor/FileServer';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { mayLinkTo } from '../../scene/parameters/editParameter';
import { listWithBranches } from '../../scene/nodes/walk';
import { nodeView } from '../nodeView';

const MOST_LINK_TARGETS = 100;

export function fileRequestFor(entry: DescEntry, folder: FileRequest['folder']): FileRequest {
  const wanted = entry.settings.getInt32(DESC_FILENAME_MODE);
  return {
    mode: wanted === FILENAME_SAVE ? 'save' : wanted === FILENAME_DIRECTORY ? 'folder' : 'open',
    title: `Choose ${entry.label}`,
    folder,
    extensions: entry.type.dataType === textureType ? IMAGE_EXTENSIONS : [],
  };
}

/** The nodes that the owner's link or list takes, and whose names hold the search. */
export function linkTargets(
  doc: BaseDocument,
  owner: BaseList2D,
  entry: DescEntry,
  search: string,
  files: FileServer,
): NodeView[] {
  const wanted = search.trim().toLowerCase();
  const targets: NodeView[] = [];
  for (const node of listWithBranches(doc).slice(1)) {
    if (!node.getName().toLowerCase().includes(wanted) || !mayLinkTo(owner, entry, node)) continue;
    if (targets.push(nodeView(node, files)) >= MOST_LINK_TARGETS) break;
  }
  return targets;
}
