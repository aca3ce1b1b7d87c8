import { BFM_MATERIALS_SURFACE } from '../../../shared/protocol/materialMessages';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';
import type { PreviewStage } from './PreviewStage';

export interface PreviewRequest {
  readonly material: number;
  readonly look: string;
  /** Worth its time also without a GPU. Any other request then gets only what is drawn anyway. */
  readonly isProminent: boolean;
  readonly onDrawn: (picture: ImageBitmap) => void;
}

const MOST_CACHED = 500;
const LONGEST_WAIT_MS = 200;

const channel = endpoint.channel('materials');
/** By look. */
const pictures = new Map<string, ImageBitmap>();
const requests = new Set<PreviewRequest>();
let stage: PreviewStage | null | undefined;
let isDrawing = false;

export function cachedPreview(look: string): ImageBitmap | undefined {
  return pictures.get(look);
}

/** Returns what withdraws the request. */
export function requestPreview(request: PreviewRequest): () => void {
  const picture = pictures.get(request.look);
  if (picture) request.onDrawn(picture);
  else requests.add(request);
  if (!picture && !isDrawing) drawRequested().catch(reportError);
  return () => requests.delete(request);
}

/** One at a time, and between other work. */
async function drawRequested(): Promise<void> {
  isDrawing = true;
  try {
    for (;;) {
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }));
      if (stage === undefined || stage?.isLost)
        stage = (await import('./PreviewStage')).PreviewStage.create();
      const isSoftware = stage?.isSoftware;
      const next = [...requests].find(({ isProminent }) => isProminent || !isSoftware);
      if (!stage || !next) return;
      const current = await channel.call(BFM_MATERIALS_SURFACE, { material: next.material });
      const picture = current && (await stage.draw(current.surface));
      if (current && picture) deliver(current.look, picture);
      // If the material has changed meanwhile, a new request is on its way.
      requests.delete(next);
    }
  } finally {
    isDrawing = false;
  }
}

function deliver(look: string, picture: ImageBitmap): void {
  pictures.set(look, picture);
  for (const oldest of [...pictures.keys()].slice(0, -MOST_CACHED)) pictures.delete(oldest);
  for (const request of requests) {
    if (request.look !== look) continue;
    requests.delete(request);
    request.onDrawn(picture);
  }
}
