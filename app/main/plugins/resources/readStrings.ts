import { expectEnd } from './parseResource';
import { readSource } from './readSource';
import { type Token, tokenize, unexpected, type Warn } from './tokenize';

export interface Label {
  readonly text: string;
  readonly short?: string;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };

/** Reads a STRINGTABLE or DIALOGSTRINGS file. Of two entries with one key, the later counts. */
export function readStrings(file: string, warn: Warn): Map<string, Label> {
  const tokens = tokenize(readSource(file), file);
  const labels = new Map<string, Label>();
  if (tokens.isDone) return labels;
  if (!/^(STRINGTABLE|DIALOGSTRINGS)$/i.test(tokens.peek().text)) {
    throw unexpected(tokens.peek(), 'STRINGTABLE or DIALOGSTRINGS');
  }
  tokens.next();
  if (tokens.peek().kind === 'word') tokens.next();
  tokens.expect('{');
  while (!tokens.accept('}')) {
    if (tokens.accept(';')) continue;
    const key = tokens.next();
    if (key.kind !== 'word' && key.kind !== 'number') throw unexpected(key, 'a symbol or "}"');
    const [text, short] = tokens.takeUntil(({ kind }) => kind !== 'text').map(textOf);
    if (text === undefined) throw unexpected(tokens.peek(), 'a text in quotes');
    tokens.expect(';');
    labels.set(key.text, { text, short });
  }
  expectEnd(tokens, warn);
  return labels;
}

/** A quoted text's content. A backslash that starts no escape stays. */
export function textOf({ text }: Token): string {
  return text
    .slice(1, -1)
    .replace(/\\u[\da-fA-F]{4}|\\["\\nt]|\$"/g, (escape) =>
      escape.length > 2
        ? String.fromCharCode(parseInt(escape.slice(2), 16))
        : (ESCAPES[escape.charAt(1)] ?? escape.charAt(1)),
    );
}
