import type { Notice } from '../../shared/protocol/appMessages';
import type { Endpoint } from '../../shared/protocol/Endpoint';
import type { FileRequest } from '../../shared/protocol/fileChooserMessages';
import type { MenuView } from '../../shared/protocol/workspaceMessages';

export interface WindowTitle {
  readonly sceneName: string;
  readonly path: string | null;
  readonly isModified: boolean;
}

/** All that the editor needs of whatever started it. */
export interface Shell {
  /** An absolute path, or null if the user cancels. A save chooser has asked before naming a file that exists. */
  chooseFile(request: FileRequest, window: Endpoint): Promise<string | null>;
  setTitle(title: WindowTitle): void;
  /** Only where the system shows a program's menus. */
  readonly setMenus?: (menus: readonly MenuView[], run: (id: string) => void) => void;
  /** Hears every notice that the user is given. */
  readonly log?: (notice: Notice) => void;
  /** Ends the program. Unsaved changes have been asked about. */
  close(): void;
}
