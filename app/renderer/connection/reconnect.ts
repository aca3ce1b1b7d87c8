import { endpoint } from './endpoint';
import { showNotice } from './notices';
import { createSocket, isBrowserShell } from './shell';

const RETRY_MS = 500;
const WAS_LOST = 'connectionWasLost';

/** Loads the page again once main answers. Main holds all that matters, so nothing needs to be caught up on. */
export function reconnectWhenLost(): void {
  if (!isBrowserShell) return;
  endpoint.closed.subscribe(retry);
  if (sessionStorage.getItem(WAS_LOST) === null) return;
  sessionStorage.removeItem(WAS_LOST);
  showNotice({
    severity: 'warning',
    text: 'The connection to Plinth was lost and is back. What you were typing or dragging at that moment may not have been applied.',
  });
}

function retry(): void {
  setTimeout(() => {
    const socket = createSocket();
    socket.onclose = retry;
    socket.onopen = () => {
      socket.onclose = null;
      socket.close();
      sessionStorage.setItem(WAS_LOST, '');
      location.reload();
    };
  }, RETRY_MS);
}
