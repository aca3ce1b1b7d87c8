import path from 'node:path';
import { test } from '@playwright/test';

/** A file in the folder that PLINTH_CORPUS names. Call it inside a test: without the folder, it skips that test and says so. */
export function corpusPath(...parts: string[]): string {
  const corpus = process.env.PLINTH_CORPUS;
  if (!corpus) console.warn(`Skipped "${test.info().title}": PLINTH_CORPUS is not set.`);
  test.skip(!corpus, 'PLINTH_CORPUS is not set');
  return path.resolve(corpus ?? '.', ...parts);
}
