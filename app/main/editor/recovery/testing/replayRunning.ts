import { readJournal } from '../../../files/journal/readJournal';
import { replayJournal } from '../../../files/journal/replayJournal';
import type { Editor } from '../../Editor';

/** The document that a running editor's journal gives. It has none until the first edit after an open or a save. */
export function replayRunning({ journal: { folder } }: Editor) {
  const journal = folder === null ? null : readJournal(folder);
  if (!journal) throw new Error('The open scene has no journal');
  return replayJournal(journal).doc;
}
