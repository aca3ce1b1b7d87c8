import type { Vector } from '../../shared/data/Vector';
import { checkSize, LARGEST_MESSAGE_BYTES } from '../../shared/limits';
import { messageOf, PlinthError } from '../../shared/PlinthError';
import type { DroppedFile, DropPayload } from '../../shared/protocol/appMessages';
import { readWebImage } from './readWebImage';
import { pathOfFile } from './shell';

/** What is being dragged. Only this much can be known before the drop. */
export type DragKind = 'files' | 'parameter' | 'color' | 'command' | NodeDragKind;
type NodeDragKind = (typeof NODE_KINDS)[number];

const NODE_KINDS = ['objects', 'tags', 'materials', 'layers'] as const;
const OWN_KINDS = [...NODE_KINDS, 'parameter', 'color', 'command'] as const;
const mimeTypeOf = (kind: DragKind): string => `application/x-plinth-${kind}`;

export function startNodeDrag(transfer: DataTransfer, kind: NodeDragKind, marker: number): void {
  transfer.setData(mimeTypeOf(kind), String(marker));
  transfer.effectAllowed = 'all';
}

export function startParameterDrag(transfer: DataTransfer, key: string): void {
  transfer.setData(mimeTypeOf('parameter'), key);
  transfer.effectAllowed = 'all';
}

/** The key that `startParameterDrag` was given. Call it in the drop event itself. */
export function draggedParameter(transfer: DataTransfer): string {
  return transfer.getData(mimeTypeOf('parameter'));
}

/** Linear RGB. */
export function startColorDrag(transfer: DataTransfer, { x, y, z }: Vector): void {
  transfer.setData(mimeTypeOf('color'), [x, y, z].join());
  transfer.effectAllowed = 'all';
}

export function draggedColor(transfer: DataTransfer): number[] {
  return transfer.getData(mimeTypeOf('color')).split(',').map(Number);
}

export function startCommandDrag(transfer: DataTransfer, id: string): void {
  transfer.setData(mimeTypeOf('command'), id);
  transfer.effectAllowed = 'all';
}

export function draggedCommand(transfer: DataTransfer): string {
  return transfer.getData(mimeTypeOf('command'));
}

/** The marker that `startNodeDrag` was given, or null for any other drag. */
export function draggedNode(transfer: DataTransfer): number | null {
  const kind = NODE_KINDS.find((each) => each === dragKindOf(transfer));
  return kind ? Number(transfer.getData(mimeTypeOf(kind))) : null;
}

export function dragKindOf({ types }: DataTransfer): DragKind | null {
  return (
    OWN_KINDS.find((kind) => types.includes(mimeTypeOf(kind))) ??
    (types.includes('Files') || types.includes('text/uri-list') ? 'files' : null)
  );
}

/** Call it in the drop event itself: the browser empties the transfer as soon as that returns. */
export async function readDrop(transfer: DataTransfer): Promise<DropPayload> {
  const node = draggedNode(transfer);
  if (node !== null) return { kind: 'nodes', nodes: [node] };
  if (![...transfer.items].some(({ kind }) => kind === 'file'))
    return { kind: 'files', files: [readWebImage(transfer)] };
  const items = [...transfer.items].map((item) => ({
    file: item.getAsFile(),
    entry: item.webkitGetAsEntry(),
  }));
  const files = await Promise.all(
    items.map(async ({ file, entry }): Promise<(DroppedFile | UnreadFile)[]> => {
      if (!file) return [];
      const path = pathOfFile(file);
      if (path !== '') return [{ path }];
      return entry?.isDirectory
        ? readFolder(entry as FileSystemDirectoryEntry)
        : [{ file, name: file.name }];
    }),
  );
  return { kind: 'files', files: await readFiles(files.flat()) };
}

interface UnreadFile {
  readonly file: File;
  readonly name: string;
}

/** A drop goes as one message, so its size is checked before any of it is read. */
async function readFiles(files: readonly (DroppedFile | UnreadFile)[]): Promise<DroppedFile[]> {
  const size = files.reduce((sum, each) => sum + ('file' in each ? each.file.size : 0), 0);
  try {
    checkSize('The drop', size, LARGEST_MESSAGE_BYTES);
  } catch (error) {
    throw new PlinthError('limit', `${messageOf(error)}. Use File > Open or Import instead.`);
  }
  const read: DroppedFile[] = [];
  for (const each of files) read.push('file' in each ? await readFile(each) : each);
  return read;
}

async function readFile({ file, name }: UnreadFile): Promise<DroppedFile> {
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Error(`Cannot read ${name}: it has been moved or may not be read`, { cause: error });
  }
}

async function readFolder(root: FileSystemDirectoryEntry): Promise<UnreadFile[]> {
  const files: UnreadFile[] = [];
  const readers = [root.createReader()];
  for (let reader = readers.pop(); reader; reader = readers.pop()) {
    const batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    // A reader gives its folder in batches, and is done at the first empty one.
    if (batch.length > 0) readers.push(reader);
    for (const entry of batch.filter(({ name }) => !name.startsWith('.'))) {
      if (entry.isDirectory) readers.push((entry as FileSystemDirectoryEntry).createReader());
      else
        files.push({
          file: await fileOf(entry as FileSystemFileEntry),
          name: entry.fullPath.slice(1),
        });
    }
  }
  return files;
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}
