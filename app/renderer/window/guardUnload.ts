import { useApp } from '../connection/appStore';
import { commitDrafts, hasDrafts } from '../connection/drafts';
import { isBrowserShell } from '../connection/shell';

/** A browser lets a page ask only its own stock question before it closes. Electron asks through main. */
export function guardUnload(): void {
  if (!isBrowserShell) return;
  window.addEventListener('beforeunload', (event) => {
    const { state, isConnected } = useApp.getState();
    if (isConnected && (state?.isModified || hasDrafts())) event.preventDefault();
    commitDrafts();
  });
}
