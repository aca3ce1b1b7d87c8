import { ImageOff } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { codeOf, messageOf } from '../../shared/PlinthError';
import { fetchPixels } from '../connection/fetchFile';

const SIZE = 96;
const MOST_CACHED = 500;

const cache = new Map<number, Promise<ImageData>>();

function loadThumbnail(id: number): Promise<ImageData> {
  const loading =
    cache.get(id) ??
    fetchPixels(id, SIZE, 'color').then(
      ({ width, height, rgba }) => new ImageData(new Uint8ClampedArray(rgba), width, height),
    );
  cache.delete(id);
  cache.set(id, loading);
  for (const oldest of [...cache.keys()].slice(0, -MOST_CACHED)) cache.delete(oldest);
  return loading;
}

/** Whether the image is a linked file that is not there. */
export function useIsMissing(image: number | undefined): boolean {
  const [missing, setMissing] = useState<number | null>(null);
  useEffect(() => {
    if (image === undefined) return;
    let isCurrent = true;
    loadThumbnail(image).catch((error: unknown) => {
      if (isCurrent && codeOf(error) === 'not-found') setMissing(image);
    });
    return () => {
      isCurrent = false;
    };
  }, [image]);
  return missing === image;
}

/** An image that fills its parent, or a sign with the reason if it cannot be read. */
export function Thumbnail({
  image,
  tint,
}: {
  readonly image: number;
  readonly tint?: string;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [failure, setFailure] = useState<{ image: number; text: string } | null>(null);
  useEffect(() => {
    let isCurrent = true;
    loadThumbnail(image).then(
      (pixels) => {
        if (!isCurrent || !canvas.current) return;
        Object.assign(canvas.current, { width: pixels.width, height: pixels.height });
        const context = canvas.current.getContext('2d');
        context?.putImageData(pixels, 0, 0);
        if (!context || tint === undefined) return;
        Object.assign(context, { globalCompositeOperation: 'source-in', fillStyle: tint });
        context.fillRect(0, 0, pixels.width, pixels.height);
      },
      (error: unknown) => setFailure({ image, text: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [image, tint]);

  if (failure?.image !== image) return <canvas ref={canvas} className="thumbnail" aria-hidden />;
  return (
    <span
      className="thumbnail thumbnail-failed"
      role="img"
      aria-label={failure.text}
      title={failure.text}
    >
      <ImageOff size="70%" aria-hidden />
    </span>
  );
}
