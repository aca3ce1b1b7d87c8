import { commitDrafts } from './drafts';
import { reportError } from './notices';

/** What is half typed goes first, since it belongs to the take, frame and selection that it was typed in. */
export function sendAfterDrafts(call: () => Promise<unknown>): void {
  commitDrafts();
  call().catch(reportError);
}
