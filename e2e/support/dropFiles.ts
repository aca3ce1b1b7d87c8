import type { Page } from '@playwright/test';
import { settle } from './settle';

const COPY = 1;

/** Drags files or folders in from outside the window, as a file manager does, and drops them at a point of the page. */
export async function dropFiles(
  page: Page,
  paths: readonly string[],
  { x, y }: { x: number; y: number },
): Promise<void> {
  await settle(page);
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [...paths], dragOperationsMask: COPY };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await session.detach();
}
