import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { row } from './support/editorPage';
import { expect, test } from './support/fixtures';
import { PlinthProcess } from './support/PlinthProcess';
import { SocketWindow } from './support/SocketWindow';

const KILLS = process.env.PLINTH_LONG_TESTS ? 100 : 3;
const OBJECTS = 6;
/** Long names make saves last, and bring compactions within a round. */
const PADDING = '.'.repeat(60_000);

const namesIn = (window: SocketWindow) => window.rows.map(({ name }) => name.replace(PADDING, ''));

test('every acknowledged edit outlives SIGKILL', async ({ scratch, userData }) => {
  test.setTimeout(60_000 + KILLS * 20_000);
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed: 9, numRuns: 5000 });
  const fileAt = (number: number) => path.join(scratch, `scene-${number}.plinth`);
  const totals = { edits: 0, saves: 0, killsInSaves: 0, recoveries: 0 };
  let lastFile = 0;
  let acknowledged: string[] = [];
  let underWay: string[] = [];

  for (let round = 0; round <= KILLS; round++) {
    let drawn = round * 47;
    const below = (count: number) => numbers[drawn++ % numbers.length] % count;
    if (lastFile > 0 && !existsSync(fileAt(lastFile))) lastFile--;
    const file = lastFile > 0 ? fileAt(lastFile) : null;
    const args = ['--browser', '--no-open', `--user-data=${userData}`, ...(file ? [file] : [])];
    const plinth = new PlinthProcess(args, scratch);
    try {
      const window = await SocketWindow.open(await plinth.url());
      await expect
        .poll(() => window.state?.sceneName)
        .toBe(file ? path.basename(file) : 'Untitled');
      await window.press('Recover');
      await window.run('file.recover');
      await window.run('select.none');
      expect([acknowledged, underWay], `after kill ${round}`).toContainEqual(namesIn(window));
      expect(window.state?.sceneName).toBe(file ? path.basename(file) : 'Untitled');
      totals.recoveries += Number(window.state?.isModified);
      if (round === KILLS) break;

      for (let count = window.rows.length; count < OBJECTS; count++)
        await window.run('create.null');
      acknowledged = underWay = namesIn(window);
      const edit = async (next: string[], send: () => Promise<unknown>) => {
        underWay = next;
        await send();
        acknowledged = next;
        totals.edits++;
      };
      let saving: Promise<unknown> | null = null;
      const save = () => {
        const isNew = lastFile === 0 || below(3) === 0;
        if (isNew) window.chosenFile = fileAt(++lastFile);
        saving = window.run(isNew ? 'file.saveAs' : 'file.save').then(
          () => ((saving = null), totals.saves++),
          (error) => error.code === 'cancelled' || saveErrors.push(error),
        );
      };
      const saveErrors: unknown[] = [];
      // The first round stays untitled. Some never save, some pause for a save, and the rest edit through it.
      const [steps, delay, saves] = [1 + below(90), below(12), round === 0 ? 0 : below(4)];
      const work = async () => {
        for (let step = 0; ; step++) {
          if (step === steps) setTimeout(() => void plinth.stop('SIGKILL'), delay);
          if (saves > 0 && !saving && (step === steps || below(8) === 0)) save();
          if (saves === 1) await saving;
          const [before, index, name] = [acknowledged, below(OBJECTS), `${round}-${step}`];
          await edit(before.with(index, name), () => window.rename(index, name + PADDING));
          if (below(5) === 0) await edit(before, () => window.run('edit.undo'));
        }
      };
      await expect(work()).rejects.toThrow('has closed');
      totals.killsInSaves += Number(saving !== null);
      expect([
        ...saveErrors,
        ...window.notices.filter(({ severity }) => severity === 'error'),
      ]).toEqual([]);
      expect((await plinth.ended).code).toBeNull();
    } finally {
      await plinth.stop('SIGKILL');
    }
  }
  expect(totals.recoveries).toBeGreaterThan(0);
  if (process.env.PLINTH_LONG_TESTS) console.log(totals);
});

test('the window offers what SIGTERM left unsaved', async ({ launch, scratch, userData }) => {
  const plinth = new PlinthProcess(['--browser', '--no-open', `--user-data=${userData}`], scratch);
  try {
    const window = await SocketWindow.open(await plinth.url());
    await window.run('create.cube');
    await window.rename(0, 'Seat');
  } finally {
    expect((await plinth.stop('SIGTERM')).code).toBe(0);
  }
  expect(readdirSync(userData)).toContain('layouts.json');
  const { page } = await launch({ webgl: false });
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: /^Untitled – 2 edits/ })).toBeChecked();
  await dialog.getByRole('button', { name: 'Recover' }).click();
  await expect(row(page, 'Seat')).toBeVisible();
  await expect(dialog).toBeHidden();
});
