import type { Port } from './Port';

/** WebSocket close codes, by which a page that goes away says how. */
export const PAGE_LEFT = 4000;
export const PAGE_LEFT_AFTER_ASKING = 4001;

/** What Electron's preload puts on the window as `plinthBridge`. */
export interface PreloadBridge<DroppedFile> extends Port {
  pathOfFile(file: DroppedFile): string;
}
