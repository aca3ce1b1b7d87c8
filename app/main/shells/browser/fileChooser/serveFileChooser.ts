import type { Endpoint } from '../../../../shared/protocol/Endpoint';
import * as bfm from '../../../../shared/protocol/fileChooserMessages';
import { listFolder } from './listFolder';
import { listPlaces } from './listPlaces';
import { resolveName } from './resolveName';

/** The main-process half of the browser shell's file chooser. */
export function serveFileChooser(window: Endpoint): void {
  const channel = window.channel(bfm.FILE_CHOOSER);
  channel.handle(bfm.BFM_LIST_PLACES, ({ start }) => listPlaces(start));
  channel.handle(bfm.BFM_LIST_FOLDER, ({ folder, extensions }) => listFolder(folder, extensions));
  channel.handle(bfm.BFM_RESOLVE_NAME, resolveName);
}
