import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Swatch } from '../../../shared/protocol/views';
import { useTime } from '../../connection/time';
import { Thumbnail } from '../Thumbnail';
import { cachedPreview, requestPreview } from './previews';
import { PREVIEW_SIDE } from './previewSide';

/** In playback, only a look that has stayed this long is rendered. */
const STEADY_MS = 1000;

interface MaterialBallProps {
  readonly swatch: Swatch;
  readonly size: number;
  /** Rendered also without a GPU, and its last picture stays until the next is ready. */
  readonly isProminent?: boolean;
}

/** A rendered ball; until there is one, and without WebGL, a flat one in the material's colour. */
export function MaterialBall({
  swatch: { material, look, color, image },
  size,
  isProminent = false,
}: MaterialBallProps): ReactElement {
  const [drawn, setDrawn] = useState<{ look: string; picture: ImageBitmap } | null>(null);
  const isPlaying = useTime((state) => state.isPlaying);
  useEffect(() => {
    let withdraw: (() => void) | undefined;
    const onDrawn = (picture: ImageBitmap): void => setDrawn({ look, picture });
    const request = (): void =>
      void (withdraw = requestPreview({ material, look, isProminent, onDrawn }));
    const timer = isPlaying ? setTimeout(request, STEADY_MS) : undefined;
    if (!isPlaying) request();
    return () => {
      clearTimeout(timer);
      withdraw?.();
    };
  }, [material, look, isProminent, isPlaying]);
  const isKept = (isProminent && !isPlaying) || drawn?.look === look;
  const picture = cachedPreview(look) ?? (isKept ? drawn?.picture : undefined);

  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (picture) canvas.current?.getContext('2d')?.drawImage(picture, 0, 0);
  }, [picture]);

  return picture ? (
    <span className="material-ball" style={{ width: size, height: size }}>
      <canvas
        ref={canvas}
        className="preview"
        width={PREVIEW_SIDE}
        height={PREVIEW_SIDE}
        aria-hidden
      />
    </span>
  ) : (
    <span
      className="material-ball flat"
      style={{ width: size, height: size, backgroundColor: color }}
    >
      {image !== undefined && <Thumbnail image={image} />}
    </span>
  );
}
