import { refusal } from '../PlinthError';
import { NUMBER_PATTERN, readNumber } from './readNumber';

export type Token =
  | { readonly kind: 'number'; readonly text: string; readonly value: number }
  | { readonly kind: 'word' | 'symbol' | 'end'; readonly text: string };

const TOKEN = new RegExp(
  `(?<number>${NUMBER_PATTERN.source})|(?<word>[a-z]+|\\{\\d+\\})|(?<symbol>[<>=!]=|[-+*/^()<>=;,%°'"])|\\S`,
  'gu',
);

/** Takes normalized text. */
export function tokenize(source: string, locale: string | undefined): Token[] {
  return [...source.matchAll(TOKEN)].map(({ 0: text, groups = {} }): Token => {
    if (groups.number) return { kind: 'number', text, value: readNumber(text, locale) };
    if (groups.word) return { kind: 'word', text };
    if (groups.symbol) return { kind: 'symbol', text };
    throw refusal(`"${text}" has no meaning in a formula`);
  });
}
