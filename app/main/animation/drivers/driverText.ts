import type { DescEntry } from '../../../shared/description/DescEntry';
import { isFormulaWord } from '../../../shared/formula/compileDriver';
import { PlinthError, refusal } from '../../../shared/PlinthError';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DRIVER, type DriverSource, sourceNode } from './drivers';
import type { NodeNames } from './NodeNames';

export interface Reference {
  readonly node: BaseList2D;
  readonly entry: DescEntry;
}

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const KEY = String.raw`${WORD}(?:\.[\p{L}\p{M}\p{N}_]+)*`;
/** `[Any name].key`, or words with dots between them that are no part of a number. */
const REFERENCE = new RegExp(
  String.raw`\[((?:[^\]]|\]\])*)\](?:\.(${KEY}))?|(?<![\p{L}\p{N}_.,])${KEY}`,
  'gu',
);
const PLAIN_NAME = new RegExp(`^${WORD}$`, 'u');
/** With the names in it. The formula that is left has a lower limit of its own. */
const LONGEST_TEXT = 10_000;
const OWNERS = ['self', 'scene'];

/** Puts `{0}`, `{1}` and so on in place of the parameters that typed text names. */
export function readReferences(
  text: string,
  host: BaseList2D,
  names: NodeNames,
): { formula: string; references: Reference[] } {
  if (text.length > LONGEST_TEXT)
    throw refusal(`a formula may have at most ${LONGEST_TEXT} characters with its names`);
  const brace = /[{}｛｝]/.exec(text.replace(REFERENCE, ''))?.[0];
  if (brace) throw refusal(`"${brace}" has no meaning in a formula`);
  const references: Reference[] = [];
  const formula = text.replace(REFERENCE, (whole, bracketed?: string, key?: string) => {
    if (bracketed === undefined && isFormulaWord(whole)) return whole;
    const reference =
      bracketed === undefined
        ? readBare(whole, host, names)
        : requireKey(names.find(bracketed.replaceAll(']]', ']'), host), key ?? '');
    return `{${references.push(reference) - 1}}`;
  });
  return { formula, references };
}

/** As it is shown and typed, with the names that its sources have now. */
export function driverText(driver: BaseList2D): string {
  const [host, doc] = [driver.getParent(), driver.document];
  const sources = driver.get(DRIVER.sources);
  const formula = driver.get(DRIVER.formula).replace(/\{(\d+)\}/g, (whole, index: string) => {
    const source = sources[Number(index)];
    return source && host && doc ? sourceText(source, host, doc) : whole;
  });
  return `=${formula}`;
}

function sourceText(source: DriverSource, host: BaseList2D, doc: BaseDocument): string {
  const { key } = source;
  const node = sourceNode(source, doc);
  if (node === host) return isFormulaWord(key) ? `self.${key}` : key;
  if (node === doc) return `scene.${key}`;
  const name = node?.getName() ?? source.name;
  const isPlain =
    PLAIN_NAME.test(name) &&
    !OWNERS.includes(name.toLowerCase()) &&
    !findKey(host, `${name}.${key}`);
  return `${isPlain ? name : `[${name.replaceAll(']', ']]')}]`}.${key}`;
}

function readBare(text: string, host: BaseList2D, names: NodeNames): Reference {
  const own = findKey(host, text);
  if (own) return { node: host, entry: own };
  const [name = '', ...rest] = text.split('.');
  const key = rest.join('.');
  if (name.toLowerCase() === 'self') return requireKey(host, key);
  if (name.toLowerCase() === 'scene') return requireKey(names.doc, key);
  if (key === '' || !names.has(name))
    throw new PlinthError(
      'not-found',
      `"${text}" is no parameter of ${host.describe()}. Name another object's as in Cube.size.x or [Chair Left].position.y`,
    );
  return requireKey(names.find(name, host), key);
}

function requireKey(node: BaseList2D, key: string): Reference {
  const entry = findKey(node, key);
  if (entry) return { node, entry };
  throw new PlinthError('not-found', `${node.describe()} has no parameter "${key}"`);
}

/** In any letter case, as everything in a formula is. */
function findKey(node: BaseList2D, key: string): DescEntry | undefined {
  const description = node.getDescription();
  const withParts = (entry: DescEntry): DescEntry[] => [
    entry,
    ...entry.channels.flatMap(withParts),
  ];
  const wanted = key.toLowerCase();
  return (
    description.find(key) ??
    description
      .getParameters()
      .filter((entry) => wanted.startsWith(entry.key.toLowerCase()))
      .flatMap(withParts)
      .find((entry) => entry.key.toLowerCase() === wanted)
  );
}
