import { type ReactElement, useEffect, useRef, useState } from 'react';
import { listenToDrops } from './input/listenToDrops';
import { listenToPointer } from './input/listenToPointer';
import { listenToWheelAndKeys } from './input/listenToWheelAndKeys';
import './render/serveRenders';
import { type GraphicsState, Viewport } from './Viewport';
import { ViewportHeader } from './ViewportHeader';
import './overlay/Overlay.css';
import './ViewportPanel.css';

const NOTES: Readonly<Record<GraphicsState, string | null>> = {
  working: null,
  lost: 'The graphics driver was reset. The view returns when it is ready; your scene is safe.',
  missing:
    'The viewport needs WebGL 2, which is not available here. Turn on hardware acceleration or update the graphics driver. The rest of the editor works without it.',
};

export function ViewportPanel(): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [graphics, setGraphics] = useState<GraphicsState>('working');

  useEffect(() => {
    if (!ref.current) return undefined;
    const controller = new AbortController();
    const viewport = new Viewport(ref.current, controller.signal, setGraphics);
    for (const listen of [listenToPointer, listenToWheelAndKeys, listenToDrops])
      listen(viewport, controller.signal);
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
