import { existsSync } from 'node:fs';
import path from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import type { FileRequest } from '../../../shared/protocol/fileChooserMessages';
import { withEnding } from '../fileEndings';

export async function chooseNatively(
  window: BrowserWindow,
  request: FileRequest,
): Promise<string | null> {
  const { title, folder, name = '', extensions } = request;
  const filters =
    extensions.length === 0
      ? []
      : [
          {
            name: extensions.map((extension) => `.${extension}`).join(', '),
            extensions: [...extensions],
          },
        ];
  if (request.mode !== 'save') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: folder,
      filters: [...filters, { name: 'All Files', extensions: ['*'] }],
      properties: request.mode === 'folder' ? ['openDirectory', 'createDirectory'] : ['openFile'],
    });
    return filePaths[0] ?? null;
  }
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath: path.join(folder, name),
    filters,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  // Linux's choosers add no ending, so they have not asked about the file that has one.
  const file = withEnding(filePath, extensions);
  return file === filePath || !existsSync(file) || (await mayReplace(window, file)) ? file : null;
}

async function mayReplace(window: BrowserWindow, file: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Replace ${path.basename(file)}?`,
    buttons: ['Replace', 'Cancel'],
    cancelId: 1,
  });
  return response === 0;
}
