export type Operator = '+' | '-' | '*' | '/' | '^' | '<' | '<=' | '>' | '>=' | '=' | '==' | '!=';

export type Expression =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'quantity'; readonly amount: Expression; readonly suffix: string }
  | { readonly kind: 'negation'; readonly operand: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | Operation;

export interface Operation {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

/** Whether it carries a unit, as `x` and `2cm` do and `3*num` does not. */
export function isMeasured(expression: Expression): boolean {
  switch (expression.kind) {
    case 'number':
      return false;
    case 'name':
      return expression.name === 'x' || expression.name.startsWith('{');
    case 'quantity':
      return true;
    case 'negation':
      return isMeasured(expression.operand);
    case 'call':
      return expression.args.some(isMeasured);
    case 'operation':
      return isMeasured(expression.right) || isMeasured(expression.left);
  }
}
