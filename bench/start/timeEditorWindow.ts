import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { PlinthProcess } from '../../e2e/support/PlinthProcess';
import { BenchBrowser } from '../support/BenchBrowser';
import { paintedWith } from './paintedWith';
import { PLAIN_NODE } from './plainNode';

/** Milliseconds since the editor was spawned. */
interface Milestones {
  readonly address: number;
  /** A click has selected a row of the Object Manager, and another has opened a menu. */
  readonly usable: number;
  readonly drawn: number;
}

/** The browser starts once the address is known, as it does in the browser shell. */
export async function timeEditorWindow(scene: string, scratch: string): Promise<Milestones> {
  const userData = mkdtempSync(path.join(scratch, 'user-'));
  const args = ['--browser', '--no-open', '--user-data', userData, scene];
  const start = performance.now();
  const plinth = new PlinthProcess(args, scratch, PLAIN_NODE);
  try {
    const url = await plinth.url();
    const address = performance.now() - start;
    await using browser = await BenchBrowser.launch();
    const page = await browser.open(url);
    await page.mouse.click(...(await paintedWith(page, '[role=treeitem]')));
    await paintedWith(page, '[role=treeitem][aria-selected=true]');
    await page.mouse.click(...(await paintedWith(page, '[role=menubar] [role=menuitem]')));
    await paintedWith(page, '[role=menu] [role=menuitem]');
    const usable = performance.now() - start;
    await paintedWith(page, '.viewport[aria-busy=false] canvas');
    return { address, usable, drawn: performance.now() - start };
  } finally {
    await plinth.stop('SIGKILL');
  }
}
