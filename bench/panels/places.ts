import type { Page } from '@playwright/test';

export const COUNT = 100_000;
export const TREE = '[role="tree"][aria-label="Objects"]';
export const TABLE = '.table-grid';
export const SEARCH = '[aria-label="Search objects"]';

export const nameOf = (index: number): string => `Item${String(index).padStart(7, '0')}`;
export const treeRow = (index: number): string => `${TREE} [aria-label="${nameOf(index)}"]`;
export const tableRow = (index: number): string => `${TABLE} [aria-rowindex="${index + 2}"]`;
export const tableCell = (row: number, column: number): string =>
  `${tableRow(row)} > :nth-child(${column + 1})`;
export const tableOf = (rows: number): string => `${TABLE}[aria-rowcount="${rows + 1}"]`;
export const field = (key: string): string => `.attributes input[data-parameter="${key}"]`;
export const heading = (title: string): readonly [string, string] => [
  '.attributes-heading strong',
  title,
];

export async function centreOf(page: Page, selector: string): Promise<{ x: number; y: number }> {
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not on screen`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
