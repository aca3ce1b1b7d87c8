import fc from 'fast-check';
import { PlinthError } from '../../shared/PlinthError';

const LONG_RUN_FACTOR = process.env.PLINTH_LONG_TESTS === '1' ? 20 : 1;
const SEED = 9;

const HUGE_WORDS = [0xffffffff, 0x7fffffff, 0x80000000, 0x10000000, 0x1000000, 0x10000, 0xffff, 0];
// prettier-ignore
const ODD_NUMBERS = ['-1', '0', '0.5', '1e999', '-1e308', '1e-320', '65536', '100000000', '2147483647',
  '4294967296', '9007199254740993', 'NaN', 'null', '[]', '{}', '""', 'true'];
const ODD_WORDS = ['__proto__', 'constructor', 'toString', '', '\0', '\xff\xfe', '$link', '$bytes'];
// prettier-ignore
const BRACKETS = [['[', ']'], ['{"a":', '}'], ['(', ')'], ['GROUP A {', '}'], ['a: {\n', '}\n'],
  ['-', ''], ['\x91', ''], ['\x0a\x01\0\0\0', ''], ['[0,[1,"container",', ']]']];
const NUMBER = /-?\d+(\.\d+)?/g;
const WORD = /[A-Za-z_$][\w.]*/g;

/** Bytes as text, a character each, so that one mutator serves text and binary files. */
type Mutation = (text: string, a: number, b: number) => string;

const pick = <Item>(items: readonly Item[], choice: number): Item => items[choice % items.length];

function splice(text: string, choice: number, length: number, put: string): string {
  const at = choice % (text.length || 1);
  return text.slice(0, at) + put + text.slice(at + length);
}

function replaceToken(text: string, pattern: RegExp, choice: number, put: (old: string) => string) {
  const found = pick([...text.matchAll(pattern)], choice);
  return found ? splice(text, found.index, found[0].length, put(found[0])) : text;
}

const MUTATIONS: Record<string, Mutation> = {
  flip: (text, a, b) =>
    splice(text, a, 1, String.fromCharCode(text.charCodeAt(a % text.length) ^ (1 << (b % 8)))),
  cutEnd: (text, a) => text.slice(0, a % text.length),
  cutOut: (text, a, b) => splice(text, a, 1 + (b % 24), ''),
  splice: (text, a, b) => splice(text, a, 0, text.slice(b % text.length).slice(0, 1 + (a % 64))),
  hugeLength: (text, a, b) => {
    const word = Buffer.from(Uint32Array.of(pick(HUGE_WORDS, b >> 1)).buffer);
    return splice(text, a, 4, (b % 2 ? word : word.reverse()).toString('latin1'));
  },
  oddNumber: (text, a, b) => replaceToken(text, NUMBER, a, () => pick(ODD_NUMBERS, b)),
  swapNumber: (text, a, b) => replaceToken(text, NUMBER, a, () => pick(text.match(NUMBER), b)),
  oddWord: (text, a, b) => replaceToken(text, WORD, a, () => pick(ODD_WORDS, b)),
  swapWord: (text, a, b) => replaceToken(text, WORD, a, () => pick(text.match(WORD), b)),
  nest: (text, a, b) => {
    const [open, close] = pick(BRACKETS, b);
    const depth = pick([70, 300, 12_000], b >> 8);
    const wrap = (old: string): string => open.repeat(depth) + old + close.repeat(depth);
    return a % 3 ? replaceToken(text, NUMBER, a, wrap) : splice(text, a, 0, wrap(''));
  },
};

/** The same damaged copies of the sample each time, with one to three faults each. */
function* mutantsOf(sample: Uint8Array | string, count: number) {
  const original = Buffer.from(sample).toString('latin1');
  const choice = fc.noBias(fc.nat());
  const step = fc.tuple(fc.noBias(fc.constantFrom(...Object.keys(MUTATIONS))), choice, choice);
  const recipes = fc.noBias(fc.array(step, { minLength: 1, maxLength: 3 }));
  for (const recipe of fc.sample(recipes, { seed: SEED, numRuns: count * LONG_RUN_FACTOR })) {
    const text = recipe.reduce((old, [name, a, b]) => MUTATIONS[name](old, a, b), original);
    yield { bytes: Buffer.from(text, 'latin1'), recipe: recipe.join(' ') };
  }
}

/** The engine's own words, which say nothing to a user, however they were wrapped. */
export const ENGINE_FAULT =
  /call stack|Cannot read propert|is not (a function|iterable)|Invalid (typed )?array|Invalid string length|allocation failed|Cannot convert|\[object Object\]/;

function isClearError(error: unknown): boolean {
  return (
    error instanceof PlinthError && error.code !== 'unexpected' && !ENGINE_FAULT.test(error.message)
  );
}

/** Of samples that are a few kilobytes long. */
const LARGEST_GROWTH_BYTES = 2 ** 28;

/**
 * Reads the sample, which must succeed, and then its mutants. Lists, once each, the failures that are
 * no clear error, and the reads that made the process grow. A hang is left to the test's timeout.
 */
export async function faultsOfMutants(
  sample: Uint8Array | string,
  count: number,
  read: (bytes: Buffer) => unknown,
): Promise<string[]> {
  await read(Buffer.from(sample));
  const faults = new Map<string, string>();
  const used = (): number => process.resourceUsage().maxRSS * 1024;
  for (const { bytes, recipe } of mutantsOf(sample, count)) {
    const before = used();
    try {
      await read(bytes);
    } catch (error) {
      if (!isClearError(error))
        faults.set(String(error).replace(/\d+/g, 'N').slice(0, 200), recipe);
    }
    if (used() - before > LARGEST_GROWTH_BYTES) faults.set('a huge allocation', recipe);
  }
  return [...faults].map(([fault, recipe]) => `${fault} (${recipe})`);
}
