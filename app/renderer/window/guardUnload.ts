import { BFM_PAGE_INTENT, PAGE, type PageIntent } from '../../shared/protocol/pageMessages';
import { useApp } from '../connection/appStore';
import { commitDrafts, hasDrafts } from '../connection/drafts';
import { endpoint } from '../connection/endpoint';
import { isBrowserShell } from '../connection/shell';

/**
 * A browser lets a page ask only its own stock question before it closes. Electron asks through main.
 * Main is told beforehand, because a busy page is ended with no `pagehide`.
 */
export function guardUnload(): void {
  if (!isBrowserShell) return;
  let told: PageIntent = 'staying';
  const tell = (intent: PageIntent): void => {
    if (intent !== told) endpoint.channel(PAGE).post(BFM_PAGE_INTENT, { intent });
    told = intent;
  };
  window.addEventListener('beforeunload', (event) => {
    const { state, isConnected } = useApp.getState();
    if (isConnected && (state?.isModified || hasDrafts())) event.preventDefault();
    commitDrafts();
    // A browser asks only on a page that has had a click or a key.
    tell(event.defaultPrevented && navigator.userActivation.hasBeenActive ? 'asking' : 'leaving');
  });
  // A page does not hear the answer, but input shows that the user chose to stay.
  for (const type of ['pointerdown', 'keydown', 'wheel', 'drop'])
    window.addEventListener(type, () => tell('staying'), { capture: true, passive: true });
}
