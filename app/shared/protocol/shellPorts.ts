import type { Port } from './Port';

/** The largest message that the browser shell takes. A drop arrives as one message. */
export const LARGEST_PACKET_BYTES = 2 ** 30;

/** WebSocket close codes, by which a page that goes away says how. */
export const PAGE_LEFT = 4000;
export const PAGE_LEFT_AFTER_ASKING = 4001;

/** What Electron's preload puts on the window as `plinthBridge`. */
export interface PreloadBridge<DroppedFile> extends Port {
  pathOfFile(file: DroppedFile): string;
}
