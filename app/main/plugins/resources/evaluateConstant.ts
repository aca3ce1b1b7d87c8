import { numberOf, type Token } from './tokenize';

type Operator = (left: number, right: number) => number;

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => Number(a !== 0 || b !== 0) },
  { '&&': (a, b) => Number(a !== 0 && b !== 0) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => Number(a === b), '!=': (a, b) => Number(a !== b) },
  {
    '<': (a, b) => Number(a < b),
    '>': (a, b) => Number(a > b),
    '<=': (a, b) => Number(a <= b),
    '>=': (a, b) => Number(a >= b),
  },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

const PREFIXES: Readonly<Record<string, (value: number) => number>> = {
  '-': (value) => 0 - value,
  '+': (value) => value,
  '~': (value) => ~value,
  '!': (value) => Number(value === 0),
};

/** Bounds the recursion. */
const MAX_TOKENS = 200;

/** The value of a C integer expression, or undefined if it is none or names something unknown. */
export function evaluateConstant(
  tokens: readonly Token[],
  valueOf: (name: string) => number | undefined,
): number | undefined {
  let at = 0;
  let isValid = tokens.length <= MAX_TOKENS;
  const checked = (value: number | undefined): number => {
    if (!Number.isInteger(value)) isValid = false;
    return value ?? 0;
  };
  const operand = (): number => {
    const token = tokens[at++];
    if (!token) return checked(undefined);
    if (token.kind === 'word') return checked(valueOf(token.text));
    if (token.kind === 'number') return checked(integerOf(token));
    if (token.text === '(') {
      const value = binary(0);
      return checked(tokens[at++]?.text === ')' ? value : undefined);
    }
    if (/^'.+'$/.test(token.text)) {
      return Buffer.from(token.text.slice(1, -1)).reduce((code, byte) => (code << 8) | byte, 0);
    }
    return checked(PREFIXES[token.text]?.(operand()));
  };
  const binary = (level: number): number => {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let value = binary(level + 1);
    for (;;) {
      const token = tokens[at];
      const operator = token?.kind === 'mark' ? operators[token.text] : undefined;
      if (!operator) return value;
      at++;
      value = checked(operator(value, binary(level + 1)));
    }
  };
  const value = isValid ? binary(0) : 0;
  return isValid && at === tokens.length ? value | 0 : undefined;
}

function integerOf(token: Token): number | undefined {
  if (token.text.includes('.')) return undefined;
  return /^0[0-7]+[ul]*$/i.test(token.text) ? parseInt(token.text, 8) : numberOf(token);
}
