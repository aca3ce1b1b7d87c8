import { readSource } from './readSource';
import { syntaxError, type Token, tokenize, type Tokens, unexpected, type Warn } from './tokenize';

/** `HEAD args;` or `HEAD [id] { block }`. What the words mean is up to the reader of the tree. */
export interface Statement {
  readonly head: Token;
  readonly args: readonly Token[];
  readonly block: readonly Statement[] | null;
}

export interface ResourceTree {
  readonly file: string;
  readonly kind: 'CONTAINER' | 'DIALOG' | 'empty';
  /** The name after CONTAINER or DIALOG. */
  readonly declaredName: string | null;
  readonly statements: readonly Statement[];
}

const MAX_NESTING = 64;

export function parseResource(file: string, warn: Warn): ResourceTree {
  const tokens = tokenize(readSource(file), file);
  if (tokens.isDone) {
    warn({ file, line: 1 }, 'the file is empty');
    return { file, kind: 'empty', declaredName: null, statements: [] };
  }
  const kind = tokens.peek().text.toUpperCase();
  if (kind !== 'CONTAINER' && kind !== 'DIALOG') {
    throw unexpected(tokens.peek(), 'CONTAINER or DIALOG');
  }
  tokens.next();
  const declaredName = isValue(tokens.peek()) ? tokens.next().text : null;
  const statements = parseBlock(tokens, 1);
  expectEnd(tokens, warn);
  return { file, kind, declaredName, statements };
}

export function expectEnd(tokens: Tokens, warn: Warn): void {
  while (!tokens.isDone) {
    const token = tokens.next();
    if (token.text === '}') warn(token, 'this "}" closes nothing');
    else if (token.text !== ';') throw unexpected(token, 'the end of the file');
  }
}

export function keywordOf({ head }: Statement): string {
  return head.text.toUpperCase();
}

/** More arguments than a keyword takes mean that its semicolon was left out. */
export function limitArguments({ head, args }: Statement, count: number): void {
  const extra = args[count];
  if (extra) throw unexpected(extra, `";" to end ${head.text}`);
}

export function soleArgument(statement: Statement): Token {
  limitArguments(statement, 1);
  const { head, args } = statement;
  if (!args[0]) throw syntaxError(head, `${head.text} needs a value`);
  return args[0];
}

function parseBlock(tokens: Tokens, depth: number): Statement[] {
  const opening = tokens.peek();
  tokens.expect('{');
  if (depth > MAX_NESTING) throw syntaxError(opening, `blocks nest deeper than ${MAX_NESTING}`);
  const statements: Statement[] = [];
  while (!tokens.accept('}')) {
    if (tokens.isDone) throw unexpected(tokens.peek(), `"}" for the "{" of line ${opening.line}`);
    if (!tokens.accept(';')) statements.push(parseStatement(tokens, depth));
  }
  return statements;
}

function parseStatement(tokens: Tokens, depth: number): Statement {
  const head = parseValue(tokens, 'a keyword or "}"');
  const args: Token[] = [];
  while (!tokens.accept(';')) {
    if (tokens.peek().text === '{') {
      if (args[1]) throw unexpected(args[1], '";" or "{"');
      return { head, args, block: parseBlock(tokens, depth + 1) };
    }
    if (!tokens.accept(',') && !tokens.accept('~')) args.push(parseValue(tokens, '";"'));
  }
  return { head, args, block: null };
}

function parseValue(tokens: Tokens, wanted: string): Token {
  const token = tokens.next();
  if ((token.text === '-' || token.text === '+') && tokens.peek().kind === 'number') {
    return { ...token, kind: 'number', text: token.text + tokens.next().text };
  }
  if (!isValue(token)) throw unexpected(token, wanted);
  return token;
}

function isValue({ kind }: Token): boolean {
  return kind !== 'mark' && kind !== 'end';
}
