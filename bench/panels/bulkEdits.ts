import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Report } from '../support/Report';
import { median, repeat } from '../support/timing';
import * as at from './places';
import { type Sign, timeToPaint } from './timeToPaint';

const RUNS = 3;
/** Between two edits, as a user would. */
const REST_MS = 300;
const Y_COLUMN = 2;
const FIRST_MESH = `[aria-label="${at.nameOf(1)}"]`;

async function press(page: Page, keys: string, ...signs: Sign[]): Promise<number> {
  await setTimeout(REST_MS);
  return timeToPaint(page, 'keydown', signs, () => page.keyboard.press(keys));
}

/** `run` gives the times of an edit and of its undo. */
async function addWithUndo(
  report: Report,
  work: string,
  run: () => Promise<[number, number]>,
): Promise<void> {
  const samples = await repeat(RUNS, run);
  for (const [index, name] of [work, `${work}: undo`].entries()) {
    const value = median(samples.map((sample) => sample[index]));
    report.add({ work: name, value, unit: 'ms', limit: 100 });
  }
}

/** Selects among the first 10,000, and ends the search that found them. */
async function selectFound(page: Page, title: string): Promise<void> {
  await page.fill(at.SEARCH, 'Item000');
  await page.focus(at.TREE);
  await press(page, 'Control+a', at.heading(title));
  await page.press(at.SEARCH, 'Escape');
  await page.focus(at.TREE);
}

export async function editingMany(page: Page, report: Report): Promise<void> {
  const input = at.field('position.y');
  const cell = at.tableCell(1, Y_COLUMN);
  await selectFound(page, '10,000 Objects');
  await addWithUndo(report, 'Formula on 10,000 objects', async () => {
    await page.fill(input, 'x + num * 2');
    const edit = await press(page, 'Enter', `${input}[aria-valuetext="Mixed"]`, [cell, '2 m']);
    await page.focus(at.TREE);
    return [edit, await press(page, 'Control+z', `${input}[aria-valuenow="0"]`, [cell, '0 m'])];
  });

  const deletion = (count: number, title: string) => async (): Promise<[number, number]> => [
    await press(
      page,
      'Delete',
      at.tableOf(at.COUNT - count),
      `${at.TREE}:not(:has(${FIRST_MESH}))`,
    ),
    await press(page, 'Control+z', at.tableOf(at.COUNT), at.treeRow(1), at.heading(title)),
  ];
  await addWithUndo(report, 'Delete 10,000 in 100 groups', deletion(10_000, '10,000 Objects'));
  await page.getByRole('button', { name: 'Filter by type' }).click();
  await page.getByRole('menu').getByText(/^Mesh/).click();
  await selectFound(page, '9,900 Meshes');
  await addWithUndo(report, 'Delete 9,900 out of their groups', deletion(9900, '9,900 Meshes'));
}

export async function editingAll(page: Page, report: Report): Promise<void> {
  const add = (work: string, value: number): void => report.add({ work, value, unit: 'ms' });
  const click = async (selector: string, ...signs: Sign[]): Promise<number> => {
    await setTimeout(REST_MS);
    return timeToPaint(page, 'click', signs, () => page.click(selector));
  };
  const choose = async (item: string, sign: Sign): Promise<number> => {
    await page.getByRole('menubar').getByRole('menuitem', { name: 'Select' }).click();
    return click(`[role="menu"] >> text="${item}"`, sign);
  };
  await choose('Fold All', at.treeRow(100));
  add('Unfold All', await choose('Unfold All', at.treeRow(1)));
  await page.focus(at.TREE);
  add('Select All', await press(page, 'Control+a', at.heading('100,000 Objects')));

  const header = (key: string): string => `[role="columnheader"][title="${key}"]`;
  const isSecond = (index: number): Sign => [at.tableCell(1, 0), at.nameOf(index)];
  await page.click(at.tableCell(0, Y_COLUMN));
  add('Sort 100,000 rows by a number', await click(header('position.x'), isSecond(100)));
  add('Sort 100,000 rows by name', await click(header('name'), isSecond(1)));

  const cell = at.tableCell(1, Y_COLUMN);
  const last = at.tableCell(at.COUNT - 1, Y_COLUMN);
  await page.focus(at.TABLE);
  await press(page, 'Control+Space', at.heading('100,000 Objects'), [last, '0 m']);
  await page.keyboard.type('x + 2');
  add('Formula on a column of 100,000', await press(page, 'Enter', [cell, '2 m']));
  add('Formula on a column of 100,000: undo', await press(page, 'Control+z', [cell, '0 m']));
}
