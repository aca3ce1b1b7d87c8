import { type ReactElement, useEffect, useRef, useState } from 'react';
import './render/serveRenders';
import type { GraphicsState } from './Viewport';
import { ViewportHeader } from './ViewportHeader';
import './overlay/Overlay.css';
import './ViewportPanel.css';

const LONGEST_WAIT_MS = 500;

const NOTES: Readonly<Record<GraphicsState, string | null>> = {
  working: null,
  lost: 'The graphics driver was reset. The view returns when it is ready; your scene is safe.',
  missing:
    'The viewport needs WebGL 2, which is not available here. Turn on hardware acceleration or update the graphics driver. The rest of the editor works without it.',
};

export function ViewportPanel(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [graphics, setGraphics] = useState<GraphicsState>('working');
  const [fault, setFault] = useState<{ error: unknown } | null>(null);
  if (fault) throw fault.error;

  useEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const controller = new AbortController();
    element.setAttribute('aria-busy', 'true');
    startAfterPanels(element, controller.signal, setGraphics).catch((error: unknown) =>
      setFault({ error }),
    );
    return () => controller.abort();
  }, []);

  const note = NOTES[graphics];
  return (
    <div className="viewport-panel">
      <div ref={ref} className="viewport" role="application" aria-label="Viewport" tabIndex={0}>
        {note && (
          <p className="viewport-note" role="status">
            {note}
          </p>
        )}
      </div>
      {!note && <ViewportHeader />}
    </div>
  );
}

/** Loading three and starting WebGL take longer than all the other panels do, so those go first. */
async function startAfterPanels(
  element: HTMLElement,
  signal: AbortSignal,
  onGraphics: (state: GraphicsState) => void,
): Promise<void> {
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }));
  const { startViewport } = await import('./startViewport');
  if (!signal.aborted) startViewport(element, signal, onGraphics);
}
