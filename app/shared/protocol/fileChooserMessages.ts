import { fromMain, message } from './messageSpec';

export const BFM_CHOOSE_FILE = 300;

export interface FileRequest {
  readonly mode: 'open' | 'save';
  readonly title: string;
  /** Where to start. */
  readonly folder: string;
  /** The name to offer when saving. */
  readonly name?: string;
  /** Lower case, without dots. A name that is saved with none of them gets the first. */
  readonly extensions: readonly string[];
}

export const FILE_CHOOSER_MESSAGES = {
  /** Answered with an absolute path, or null. */
  [BFM_CHOOSE_FILE]: message({ request: fromMain<FileRequest>() }).answeredBy<string | null>(),
};
