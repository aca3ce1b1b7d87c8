import { evaluateConstant } from './evaluateConstant';
import { type Token, Tokens } from './tokenize';

export interface Preprocessed {
  /** What is left outside directives and inactive branches. */
  readonly code: Tokens;
  readonly macros: ReadonlyMap<string, readonly Token[]>;
  /** The file names of `#include "..."`. */
  readonly includes: readonly string[];
}

/** As much of C's preprocessor as a header of ids needs. */
export function preprocess(tokens: Tokens): Preprocessed {
  const code: Token[] = [];
  const macros = new Map<string, readonly Token[]>();
  const includes: string[] = [];
  const branches: ('active' | 'waiting' | 'over')[] = [];
  const isActive = (): boolean => (branches.at(-1) ?? 'active') === 'active';
  const holds = (directive: string, args: readonly Token[]): boolean => {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) {
      return macros.has(args[0]?.text ?? '') !== directive.endsWith('ndef');
    }
    return isTrue(args, macros);
  };
  while (!tokens.isDone) {
    const token = tokens.next();
    if (token.text !== '#') {
      if (isActive() && token.text !== '\\') code.push(token);
      continue;
    }
    const [name, ...args] = restOfLine(tokens, token.line);
    const directive = name?.text ?? '';
    if (directive.startsWith('if')) {
      if (!isActive()) branches.push('over');
      else branches.push(holds(directive, args) ? 'active' : 'waiting');
    } else if (directive.startsWith('el')) {
      if ((branches.pop() ?? 'waiting') !== 'waiting') branches.push('over');
      else branches.push(holds(directive, args) ? 'active' : 'waiting');
    } else if (directive === 'endif') {
      branches.pop();
    } else if (isActive() && args[0]) {
      if (directive === 'define') macros.set(args[0].text, args.slice(1));
      if (directive === 'undef') macros.delete(args[0].text);
      if (directive === 'include' && args[0].kind === 'text')
        includes.push(args[0].text.slice(1, -1));
    }
  }
  return { code: new Tokens(code, tokens.peek()), macros, includes };
}

function restOfLine(tokens: Tokens, firstLine: number): Token[] {
  const taken: Token[] = [];
  for (let line = firstLine; !tokens.isDone && tokens.peek().line === line;) {
    const token = tokens.next();
    if (token.text === '\\') line++;
    else taken.push(token);
  }
  return taken;
}

function isTrue(condition: readonly Token[], macros: Preprocessed['macros']): boolean {
  const resolved = condition.flatMap((token, at): Token[] => {
    if (token.text === 'defined') return [];
    const isAsked = condition[at - (condition[at - 1]?.text === '(' ? 2 : 1)]?.text === 'defined';
    if (token.kind !== 'word' || !isAsked) return [token];
    return [{ ...token, kind: 'number', text: macros.has(token.text) ? '1' : '0' }];
  });
  const valueOf = (name: string): number => evaluateConstant(macros.get(name) ?? [], () => 0) ?? 0;
  return Boolean(evaluateConstant(resolved, valueOf));
}
