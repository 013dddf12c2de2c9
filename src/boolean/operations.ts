export const BOOLEAN_OPERATIONS = ["union", "intersection", "difference", "xor"] as const;

/** With more than two operands, `difference` is the first less all others, and `xor` what an odd number cover. */
export type BooleanOperation = (typeof BOOLEAN_OPERATIONS)[number];

/** Whether a place is in the result, given how many operands cover it and whether the first does. */
export type Rule = (coverCount: number, isInFirst: boolean) => boolean;

export function ruleOf(operation: BooleanOperation, operandCount: number): Rule {
  switch (operation) {
    case "union":
      return (count) => count > 0;
    case "intersection":
      return (count) => count > 0 && count === operandCount;
    case "difference":
      return (count, isInFirst) => isInFirst && count === 1;
    case "xor":
      return (count) => count % 2 === 1;
    default:
      throw new RangeError(
        `Expected one of ${BOOLEAN_OPERATIONS.join(", ")} as the operation, but got ${String(operation)}.`,
      );
  }
}

/** Applies an operation to bit vectors over the same cells. */
export function combineChains(operation: BooleanOperation, chains: readonly Uint8Array[]): Uint8Array {
  const rule = ruleOf(operation, chains.length);
  if (
    chains.length === 0 ||
    chains.some((chain) => !(chain instanceof Uint8Array) || chain.length !== chains[0].length)
  ) {
    throw new TypeError(
      "Expected one or more bit vectors (Uint8Array) of the same length, as commonComplex gives.",
    );
  }
  return chains[0].map((bit, cell) => {
    const coverCount = chains.reduce((count, chain) => count + (chain[cell] ? 1 : 0), 0);
    return rule(coverCount, bit !== 0) ? 1 : 0;
  });
}

export function union(...chains: Uint8Array[]): Uint8Array {
  return combineChains("union", chains);
}

export function intersection(...chains: Uint8Array[]): Uint8Array {
  return combineChains("intersection", chains);
}

export function difference(...chains: Uint8Array[]): Uint8Array {
  return combineChains("difference", chains);
}

export function xor(...chains: Uint8Array[]): Uint8Array {
  return combineChains("xor", chains);
}

/** The other cells of the complex. The unbounded outside is not a cell. */
export function complement(chain: Uint8Array): Uint8Array {
  return xor(chain, new Uint8Array(chain.length).fill(1));
}
