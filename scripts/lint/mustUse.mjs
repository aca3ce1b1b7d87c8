const isMarked = (tags) => tags?.some(({ name }) => name === 'mustUse') ?? false;

/** The expressions whose values a statement throws away. */
function discarded(node) {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSAsExpression':
      return discarded(node.expression);
    case 'LogicalExpression':
      return discarded(node.right);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(discarded);
    case 'SequenceExpression':
      return node.expressions.flatMap(discarded);
    default:
      return [node];
  }
}

/** Refuses to ignore the result of a function, or a value of a type, whose JSDoc has the tag `mustUse`. */
export const mustUse = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { ignored: 'This result must be used. Put `void` before the call to ignore it.' },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();
    const isMarkedType = (type) =>
      [type.aliasSymbol, type.getSymbol()].some((symbol) =>
        isMarked(symbol?.getJsDocTags(checker)),
      ) ||
      (type.isUnion() && type.types.some(isMarkedType));

    function check(node) {
      const calls = node.type === 'AwaitExpression' ? discarded(node.argument) : [node];
      for (const call of calls) {
        if (call.type !== 'CallExpression' && call.type !== 'NewExpression') continue;
        if (call.callee.type === 'Super') continue;
        const signature = checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call));
        // `list.pop()` is called for its effect, whatever the list holds.
        const source = signature?.declaration?.getSourceFile();
        if (source && services.program.isSourceFileDefaultLibrary(source)) continue;
        if (isMarked(signature?.getJsDocTags()) || isMarkedType(services.getTypeAtLocation(node))) {
          context.report({ node: call, messageId: 'ignored' });
        }
      }
    }

    return { ExpressionStatement: ({ expression }) => discarded(expression).forEach(check) };
  },
};
