import path from 'node:path';
import { describe } from 'vitest';

const corpus = process.env.PLINTH_CORPUS;

export function corpusPath(...parts: string[]): string {
  return path.resolve(corpus ?? '.', ...parts);
}

/** Tests on the public files in the folder that PLINTH_CORPUS names. Without it they say that they were skipped. */
export function describeCorpus(name: string, define: () => void): void {
  if (corpus) {
    describe(name, define);
    return;
  }
  console.warn(`Skipped "${name}": PLINTH_CORPUS is not set.`);
  describe.todo(name);
}
