import type { Vector } from '../../../shared/data/Vector';
import type { DescID } from '../../../shared/description/DescID';
import type { FileSource } from '../../files/FileSource';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type * as ids from './inputIds';

/** What is dragged over a dialog or a user area. `files` is empty until the drop. */
export type DragObject =
  | { readonly type: typeof ids.DRAGTYPE_FILES; readonly files: readonly FileSource[] }
  | { readonly type: typeof ids.DRAGTYPE_FILENAME_IMAGE; readonly files: readonly FileSource[] }
  | { readonly type: typeof ids.DRAGTYPE_ATOMARRAY; readonly nodes: readonly BaseList2D[] }
  | {
      readonly type: typeof ids.DRAGTYPE_DESCID;
      readonly nodes: readonly BaseList2D[];
      readonly descId: DescID;
    }
  | { readonly type: typeof ids.DRAGTYPE_RGB; readonly color: Vector }
  | { readonly type: typeof ids.DRAGTYPE_COMMAND; readonly command: string };
