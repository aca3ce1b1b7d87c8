import type { DragEvent, ReactElement } from 'react';

/** Takes the editor's place, so that no key, field or menu is left to accept an edit that would go nowhere. */
export function Disconnected(): ReactElement {
  return (
    <div className="disconnected" role="alert" onDragOver={refuseDrop}>
      <p>The connection to Plinth is lost, so nothing can be edited. Reconnecting…</p>
      <p>If Plinth has stopped, you can close this window.</p>
    </div>
  );
}

/** The browser would otherwise leave the page to show the file. */
function refuseDrop(event: DragEvent): void {
  event.preventDefault();
  event.dataTransfer.dropEffect = 'none';
}
