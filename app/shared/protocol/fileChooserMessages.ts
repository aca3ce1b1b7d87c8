import { z } from 'zod';
import { fromMain, message } from './messageSpec';

/** The channel of the browser shell's own file chooser. */
export const FILE_CHOOSER = 'fileChooser';

export const BFM_CHOOSE_FILE = 300;
export const BFM_LIST_PLACES = 301;
export const BFM_LIST_FOLDER = 302;
export const BFM_RESOLVE_NAME = 303;

export interface FileRequest {
  readonly mode: 'open' | 'save' | 'folder';
  readonly title: string;
  /** Where to start. */
  readonly folder: string;
  /** The name to offer when saving. */
  readonly name?: string;
  /** Lower case, without dots. A name that is saved with none of them gets the first. */
  readonly extensions: readonly string[];
}

export interface Place {
  readonly name: string;
  readonly path: string;
}

export interface FolderEntry extends Place {
  readonly isFolder: boolean;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface FolderListing {
  readonly folder: string;
  /** From the root down to the folder itself. */
  readonly crumbs: readonly Place[];
  readonly entries: readonly FolderEntry[];
  /** Why the folder cannot be read, or null. */
  readonly problem: string | null;
}

export interface ResolvedName {
  /** `replace` is a choice that the user must confirm. */
  readonly action: 'enter' | 'choose' | 'replace';
  readonly path: string;
}

const extensions = z.array(z.string()).readonly();

export const FILE_CHOOSER_MESSAGES = {
  /** Answered with an absolute path, or null. */
  [BFM_CHOOSE_FILE]: message({ request: fromMain<FileRequest>() }).answeredBy<string | null>(),
  [BFM_LIST_PLACES]: message({ start: z.string() }).answeredBy<readonly Place[]>(),
  [BFM_LIST_FOLDER]: message({ folder: z.string(), extensions }).answeredBy<FolderListing>(),
  [BFM_RESOLVE_NAME]: message({
    folder: z.string(),
    text: z.string(),
    mode: z.enum(['open', 'save', 'folder']),
    extensions,
    /** Whether a folder that holds one model stands for that model. */
    opensFolder: z.boolean(),
  }).answeredBy<ResolvedName>(),
};
