import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { callPlugin } from '../images/callPlugin';
import type { BenchEditor } from '../support/BenchEditor';

/** In MB. "Live" is the heap and the buffers after a full collection. */
export interface Memory {
  readonly mainLive: number;
  readonly mainResident: number;
  readonly codecResident: number;
}

export async function measureMemory(editor: BenchEditor, scratch: string): Promise<Memory> {
  return {
    mainLive: (await callPlugin(editor, scratch, 'liveMemory')) / 1e6,
    mainResident: editor.memory('now'),
    codecResident: codecResident(editor),
  };
}

export async function pageLiveMemory(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const usage = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usage.usedSize + usage.embedderHeapUsedSize + usage.backingStorageSize) / 1e6;
}

function codecResident({ plinth: { pid } }: BenchEditor): number {
  const read = (file: string): string => readFileSync(`/proc/${file}`, 'utf8');
  return read(`${pid}/task/${pid}/children`)
    .split(' ')
    .filter((child) => child !== '' && read(`${child}/cmdline`).includes('codecProcess'))
    .map((child) => Number(/VmRSS:\s*(\d+)/.exec(read(`${child}/status`))?.[1]))
    .reduce((sum, kilobytes) => sum + (kilobytes * 1024) / 1e6, 0);
}
