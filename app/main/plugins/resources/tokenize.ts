import { PlinthError } from '../../../shared/PlinthError';

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Token extends Place {
  readonly kind: 'word' | 'number' | 'text' | 'mark' | 'end';
  /** As written, quotes included. */
  readonly text: string;
}

export type Warn = (place: Pick<Place, 'file' | 'line'>, message: string) => void;

// In "C:\"; and "US$"; the quote ends the text, although \" and $" are escapes elsewhere.
const ENTRY_END = String.raw`[ \t]*;\s*(?:$|/[/*]|\}|\w+\s+")`;

const PATTERNS: readonly (readonly [Token['kind'] | 'blank', RegExp])[] = [
  // DOS editors end a file with Ctrl+Z.
  ['blank', new RegExp(String.raw`[\s\x1a]+|//[^\n]*|/\*[^]*?\*/`, 'y')],
  ['number', /(?:0x[\da-f]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[ulf]*(?![\p{L}\d_])/iuy],
  ['word', /[\p{L}\d_]+/uy],
  ['text', new RegExp(String.raw`"(?=((?:\\\\|[\\$]"(?!${ENTRY_END})|[^"])*))\1"`, 'y')],
  ['mark', /'[^'\n]{1,4}'|<<|>>|&&|\|\||[=!<>]=|::|(?!\/\*)[^"]/uy],
];

/** The tokens of a .res, .h or .str file. */
export class Tokens {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly end: Token,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.at++] ?? this.end;
  }

  get isDone(): boolean {
    return this.at >= this.tokens.length;
  }

  accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.at++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw unexpected(this.peek(), `"${text}"`);
  }

  /** Takes the tokens before the first that `stops`. */
  takeUntil(stops: (token: Token) => boolean): Token[] {
    const taken: Token[] = [];
    while (!this.isDone && !stops(this.peek())) taken.push(this.next());
    return taken;
  }
}

export function tokenize(source: string, file: string): Tokens {
  const tokens: Token[] = [];
  let [at, line, lineStart] = [0, 1, 0];
  const here = (): Place => ({ file, line, column: at - lineStart + 1 });
  while (at < source.length) {
    const match = matchAt(source, at);
    if (!match) {
      throw syntaxError(here(), `this ${source[at] === '"' ? 'text' : 'comment'} is never closed`);
    }
    const { kind, text } = match;
    if (kind !== 'blank') tokens.push({ kind, text, ...here() });
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      line++;
      lineStart = at + end + 1;
    }
    at += text.length;
  }
  return new Tokens(tokens, { kind: 'end', text: '', ...here() });
}

function matchAt(
  source: string,
  at: number,
): { kind: Token['kind'] | 'blank'; text: string } | null {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    if (text) return { kind, text };
  }
  return null;
}

/** The value of a number token, which may have a sign and a C suffix. */
export function numberOf({ text }: Token): number {
  const digits = text.replace(/^[+-]/, '');
  const value = Number(digits.replace(/^0x/i.test(digits) ? /[ul]+$/i : /[ulf]+$/i, ''));
  return text.startsWith('-') ? 0 - value : value;
}

export function syntaxError({ file, line, column }: Place, message: string): PlinthError {
  return new PlinthError('damaged', `${file}:${line}:${column}: ${message}`);
}

export function unexpected(token: Token, wanted: string): PlinthError {
  const found =
    token.kind === 'end' ? 'the end of the file' : JSON.stringify(token.text.slice(0, 60));
  return syntaxError(token, `expected ${wanted}, found ${found}`);
}
