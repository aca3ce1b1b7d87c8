import type { Port } from './Port';

/** What Electron's preload puts on the window as `plinthBridge`. */
export interface PreloadBridge<DroppedFile> extends Port {
  pathOfFile(file: DroppedFile): string;
}
