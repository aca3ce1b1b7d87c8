import { evaluateConstant } from './evaluateConstant';
import { preprocess } from './preprocess';
import { readSource } from './readSource';
import { type Token, tokenize, type Tokens, unexpected, type Warn } from './tokenize';

export interface HeaderContext {
  readonly warn: Warn;
  /** The symbols of a header that this one includes. */
  include(name: string): ReadonlyMap<string, number>;
  /** A symbol that this header uses and does not declare. */
  findElsewhere(symbol: string): number | undefined;
}

const MAX_MACRO_DEPTH = 16;

/** The integer constants of a C header: enumerators, #defines and `const` variables. */
export function readHeader(file: string, context: HeaderContext): Map<string, number> {
  const { code, macros, includes } = preprocess(tokenize(readSource(file), file));
  const symbols = new Map(includes.flatMap((name) => [...context.include(name)]));
  const macroValues = new Map<string, number | undefined>();
  const valueOf = (name: string, depth = 0): number | undefined => {
    const body = macros.get(name);
    if (!body) return symbols.get(name) ?? context.findElsewhere(name);
    if (!macroValues.has(name) && depth < MAX_MACRO_DEPTH) {
      // Marked first, so that a macro that names itself has no value.
      macroValues.set(name, undefined);
      macroValues.set(
        name,
        evaluateConstant(body, (inner) => valueOf(inner, depth + 1)),
      );
    }
    return macroValues.get(name);
  };
  const readEnum = (): void => {
    let next: number | undefined = 0;
    while (!code.accept('}')) {
      const name = code.next();
      if (name.kind !== 'word') throw unexpected(name, 'a symbol or "}"');
      const value: number | undefined = code.accept('=')
        ? evaluateConstant(takeExpression(code), valueOf)
        : next;
      if (value === undefined) context.warn(name, `the value of ${name.text} cannot be worked out`);
      else symbols.set(name.text, value);
      next = value === undefined ? undefined : (value + 1) | 0;
      if (code.peek().text !== '}') code.expect(',');
    }
  };
  while (!code.isDone) {
    const { text } = code.next();
    if (text === 'enum') {
      code.takeUntil((token) => token.kind === 'mark' && !token.text.startsWith(':'));
      if (code.accept('{')) readEnum();
    } else if (text === 'const' || text === 'constexpr') {
      const name = code.takeUntil((token) => token.kind === 'mark' && token.text !== '::').at(-1);
      if (!name || !code.accept('=')) continue;
      const value = evaluateConstant(
        code.takeUntil((token) => token.text === ';'),
        valueOf,
      );
      if (value !== undefined) symbols.set(name.text, value);
    }
  }
  for (const name of macros.keys()) {
    const value = valueOf(name);
    if (value !== undefined) symbols.set(name, value);
  }
  return symbols;
}

/** Stops where a comma is missing too: at a value that follows a value. */
function takeExpression(code: Tokens): Token[] {
  let afterValue = false;
  const expression = code.takeUntil(({ kind, text }) => {
    const stops = kind === 'mark' ? ',};='.includes(text) : afterValue;
    afterValue = kind !== 'mark';
    return stops;
  });
  if (expression.length === 0) throw unexpected(code.peek(), 'a value');
  return expression;
}
