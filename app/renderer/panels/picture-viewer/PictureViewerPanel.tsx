import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { BFM_PICTURES_DROP, type SideState } from '../../../shared/protocol/pictureMessages';
import type { Pixels } from '../../../shared/protocol/pixels';
import { readDrop } from '../../connection/dragData';
import { reportError } from '../../connection/notices';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { useIsPanelVisible } from '../../window/useIsPanelVisible';
import { listenToPictureInput } from './listenToPictureInput';
import { PicturePainter } from './PicturePainter';
import { PictureSidebar } from './PictureSidebar';
import { PictureStatus } from './PictureStatus';
import { followPictures, pictureChannel, selectPicture, usePictures } from './pictureStore';
import { PictureToolbar } from './PictureToolbar';
import './PictureViewerPanel.css';

/** Nothing is built, and main is asked nothing, until the tab first comes to the front. */
export function PictureViewerPanel({ api }: IDockviewPanelProps): ReactElement | null {
  const isVisible = useIsPanelVisible(api);
  const [wasSeen, setSeen] = useState(false);
  if (isVisible && !wasSeen) setSeen(true);
  return wasSeen ? <Viewer /> : null;
}

function Viewer(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [painter, setPainter] = useState<PicturePainter | null>(null);
  const shown = usePictures(({ a }) => a);
  const drop = useDropTarget(['files'], (transfer) => {
    readDrop(transfer)
      .then((payload) => pictureChannel.call(BFM_PICTURES_DROP, { payload }))
      .catch(reportError);
  });
  useEffect(followPictures, []);
  useEffect(() => {
    if (!canvas.current) return;
    const made = new PicturePainter(canvas.current);
    const listening = new AbortController();
    listenToPictureInput(made, listening.signal);
    setPainter(made);
    return () => {
      listening.abort();
      made.stop();
    };
  }, []);

  return (
    <section className="panel picture-viewer" aria-label="Picture Viewer" {...drop}>
      <PictureToolbar zoomTo={(scale) => painter?.zoomTo(scale)} />
      <div className="picture-body">
        <div className="picture-stage">
          <canvas ref={canvas} role="application" aria-label="Picture" tabIndex={0} />
          {shown?.picture ? <WipeLine /> : <Placeholder shown={shown} />}
        </div>
        {shown && <PictureSidebar shown={shown} />}
      </div>
      {shown?.picture && <PictureStatus picture={shown.picture} />}
    </section>
  );
}

function WipeLine(): ReactElement | null {
  const wipe = usePictures((store) =>
    store.b?.picture && store.comparison === 'wipe' ? store.wipe : null,
  );
  if (wipe === null) return null;
  return (
    <div className="picture-wipe" style={{ left: `${wipe * 100}%` }} aria-hidden>
      <span>A</span>
      <span>B</span>
    </div>
  );
}

function Placeholder({ shown }: { readonly shown: SideState | null }): ReactElement {
  if (shown?.preview) return <Preview pixels={shown.preview} />;
  return (
    <div className="picture-cover">
      <div className="empty-note">
        <p>{shown ? (shown.problem ?? 'Opening…') : 'Drop images here, or open one.'}</p>
        {shown?.problem && (
          <button className="button" onClick={() => selectPicture('a', shown.entry, shown.layer)}>
            Try Again
          </button>
        )}
      </div>
    </div>
  );
}

function Preview({ pixels: { width, height, rgba } }: { readonly pixels: Pixels }): ReactElement {
  const draw = (canvas: HTMLCanvasElement | null): void =>
    canvas
      ?.getContext('2d')
      ?.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
  return (
    <canvas
      ref={draw}
      className="picture-preview"
      role="img"
      aria-label="Preview"
      width={width}
      height={height}
    />
  );
}
