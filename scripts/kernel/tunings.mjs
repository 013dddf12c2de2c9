// Rewrites that change only how fast the kernel runs. Each takes a node, and the function that lowers its parts.
import ts from "typescript";

/** How many fields the prelude's runs have. */
const RUN_LENGTH = 4;

export const tunings = {
  // `a[i]` and `a[i + 1]` then share one address.
  ElementAccessExpression({ expression, argumentExpression: { left, operatorToken, right } }, lower) {
    const isOffset =
      operatorToken?.getText() === "+" && ts.isNumericLiteral(right) && right.text < RUN_LENGTH;
    return isOffset ? `${lower(expression)}.runAt(${lower(left)}).at${right.text}` : undefined;
  },

  // AssemblyScript would store the value and then read it back.
  PrefixUnaryExpression: ({ operator, operand }, lower) =>
    operator === ts.SyntaxKind.MinusMinusToken && ts.isElementAccessExpression(operand)
      ? `${lower(operand.expression)}.decrement(${lower(operand.argumentExpression)})`
      : undefined,

  // V8 moves work that was done before a loop into its body, unless the body is sure to run.
  ForStatement({ initializer, condition, incrementor, statement }, lower) {
    if (!condition) return undefined;
    const again = [incrementor, condition].filter(Boolean).map(lower).join(", ");
    const loop = `do { ${lower(statement)} } while ((${again}));`;
    return `{ ${initializer ? lower(initializer) : ""}; if (${lower(condition)}) ${loop} }`;
  },

  // V8 would work out the value of `&&` and `||` and then test it again.
  IfStatement({ expression, thenStatement, elseStatement }, lower) {
    function guard(condition, statement, isJump) {
      if (ts.isParenthesizedExpression(condition)) return guard(condition.expression, statement, isJump);
      const { left, operatorToken, right } = condition;
      if (operatorToken?.getText() === "&&") return guard(left, guard(right, statement, isJump), false);
      if (operatorToken?.getText() === "||" && isJump)
        return `{ ${guard(left, statement, true)} ${guard(right, statement, true)} }`;
      return `if (${lower(condition)}) { ${statement} }`;
    }
    const isJump = ts.isBreakOrContinueStatement(thenStatement) || ts.isReturnStatement(thenStatement);
    return elseStatement ? undefined : guard(expression, lower(thenStatement), isJump);
  },
};
