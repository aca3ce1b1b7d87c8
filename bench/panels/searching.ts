import type { Page } from '@playwright/test';
import type { Report } from '../support/Report';
import { repeat } from '../support/timing';
import { nameOf, SEARCH, tableCell, TREE, treeRow } from './places';
import { type Sign, timeToPaint } from './timeToPaint';

const TABLE_SEARCH = '[aria-label="Filter rows by name"]';

/** Texts that few and many names hold, each with the first of them. */
const SEARCHES = [
  ['54321', 54321],
  ['item009', 90000],
  ['777', 777],
  ['99', 99],
  ['m005', 50000],
] as const;

export async function searching(page: Page, report: Report): Promise<void> {
  const searchAll = async (input: string, signOf: (index: number) => Sign): Promise<number[]> => {
    const samples = await repeat(SEARCHES.length, async (run) => {
      const [text, first] = SEARCHES[run];
      await page.locator(input).selectText();
      return timeToPaint(page, 'input', [signOf(first)], () => page.keyboard.insertText(text));
    });
    await timeToPaint(page, 'keydown', [signOf(0)], () => page.keyboard.press('Escape'));
    return samples;
  };
  const add = (work: string, samples: number[]): void =>
    report.add({ work, value: Math.max(...samples), unit: 'ms', limit: 100 });

  const [first, ...later] = await searchAll(SEARCH, treeRow);
  add('Search the Object Manager, first after opening', [first]);
  add(`Search the Object Manager, slowest of ${later.length} more`, later);
  add(
    `Filter the Attribute Table, slowest of ${SEARCHES.length}`,
    await searchAll(TABLE_SEARCH, (index) => [tableCell(0, 0), nameOf(index)]),
  );
  await page.focus(TREE);
}
