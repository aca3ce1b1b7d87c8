import { sendDrop } from '../connection/appStore';

/** Some browsers send no paste event when the clipboard is empty. */
const PATIENCE_MS = 150;

/**
 * Call it when the paste keys go down, and let them through: only the paste event that follows
 * may look at the clipboard. Files there are dropped on the selection; without any, `otherwise` runs.
 */
export function awaitPaste(otherwise: () => void): void {
  const finish = (event?: ClipboardEvent): void => {
    clearTimeout(timer);
    removeEventListener('paste', finish);
    event?.preventDefault();
    const transfer = event?.clipboardData;
    if (transfer?.files.length) sendDrop(transfer, { kind: 'selection' });
    else otherwise();
  };
  const timer = setTimeout(() => finish(), PATIENCE_MS);
  addEventListener('paste', finish);
}
