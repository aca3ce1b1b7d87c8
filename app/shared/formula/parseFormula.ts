import type { PlinthError } from '../PlinthError';
import { refusal } from '../PlinthError';
import { type Expression, isMeasured, type Operator } from './Expression';
import { normalizeTyping } from './normalizeTyping';
import { type Token, tokenize } from './tokenize';
import { isUnitSuffix } from './unitSuffixes';

const MAX_LENGTH = 1000;
const MAX_NESTING = 50;
const END: Token = { kind: 'end', text: '' };

/** From the loosest binding to the tightest. Signs, powers and units bind tighter still. */
const LEVELS: readonly (readonly Operator[])[] = [
  ['<', '<=', '>', '>=', '=', '==', '!='],
  ['+', '-'],
  ['*', '/'],
];

export function parseFormula(text: string, locale: string | undefined): Expression {
  if (text.length > MAX_LENGTH)
    throw refusal(`a formula may have at most ${MAX_LENGTH} characters`);
  const source = normalizeTyping(text);
  if (source === '') throw refusal('type a number or a formula');
  const [prefix = '', operator] = /^([-+*/]) ?=/.exec(source) ?? [];
  const expression = new Parser(tokenize(source.slice(prefix.length), locale)).parseAll();
  return operator
    ? operation(operator as Operator, { kind: 'name', name: 'x' }, expression)
    : expression;
}

function operation(operator: Operator, left: Expression, right: Expression): Expression {
  // In 3/4" and pi/2 rad the unit belongs to the whole fraction.
  if (operator === '/' && right.kind === 'quantity' && !isMeasured(left))
    return { ...right, amount: operation('/', left, right.amount) };
  return { kind: 'operation', operator, left, right };
}

class Parser {
  private position = 0;
  private nesting = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  parseAll(): Expression {
    const expression = this.parseLevel(0);
    if (this.peek() !== END) throw this.unexpected();
    return expression;
  }

  private parseLevel(level: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return this.parseSigned();
    let left = this.parseLevel(level + 1);
    for (let operator = this.take(...operators); operator; operator = this.take(...operators))
      left = operation(operator, left, this.parseLevel(level + 1));
    return left;
  }

  /** Every way to nest passes through here. */
  private parseSigned(): Expression {
    if (++this.nesting > MAX_NESTING)
      throw refusal(`a formula may nest at most ${MAX_NESTING} deep`);
    const sign = this.take('+', '-');
    const operand = sign ? this.parseSigned() : this.parsePower();
    this.nesting--;
    return sign === '-' ? { kind: 'negation', operand } : operand;
  }

  private parsePower(): Expression {
    const base = this.parseQuantities();
    return this.take('^') ? operation('^', base, this.parseSigned()) : base;
  }

  /** Side by side they add, as in 1m 20cm. */
  private parseQuantities(): Expression {
    const amount = this.parseAtom();
    if (!isUnitSuffix(this.peek().text)) return amount;
    let sum = this.withSuffix(amount);
    while (this.peek().kind === 'number' && isUnitSuffix(this.peek(1).text))
      sum = operation('+', sum, this.withSuffix(this.parseAtom()));
    return sum;
  }

  private withSuffix(amount: Expression): Expression {
    return { kind: 'quantity', amount, suffix: this.next().text };
  }

  private parseAtom(): Expression {
    if (this.take('(')) return this.closeBracket(this.parseLevel(0));
    const token = this.peek();
    if (token.kind !== 'number' && token.kind !== 'word') throw this.unexpected();
    this.next();
    if (token.kind === 'number') return { kind: 'number', value: token.value };
    if (!this.take('(')) return { kind: 'name', name: token.text };
    const args: Expression[] = [];
    if (this.peek().text !== ')') {
      do args.push(this.parseLevel(0));
      while (this.take(';'));
    }
    return this.closeBracket({ kind: 'call', name: token.text, args });
  }

  private closeBracket(content: Expression): Expression {
    if (this.take(')')) return content;
    throw this.peek() === END ? refusal('a closing bracket is missing') : this.unexpected();
  }

  private unexpected(): PlinthError {
    const { text, kind } = this.peek();
    const before = this.peek(-1).text;
    if (kind === 'end') return refusal(`a value is missing${before && ` after "${before}"`}`);
    if (text.startsWith(',')) return refusal('"," is out of place; separate values with ";"');
    return refusal(
      before ? `"${text}" cannot follow "${before}"` : `a formula cannot start with "${text}"`,
    );
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? END;
  }

  private next(): Token {
    return this.tokens[this.position++] ?? END;
  }

  private take<Text extends string>(...choices: readonly Text[]): Text | undefined {
    const found = choices.find((choice) => choice === this.peek().text);
    if (found) this.position++;
    return found;
  }
}
