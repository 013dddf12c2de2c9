/** Named measures of something, each about the size of 1. */
export type Evidence<Name extends string> = Readonly<Record<Name, number>>;

/** The log odds that each measure is worth, and those with no evidence at all. */
export type Weights<Measures> = Readonly<Record<keyof Measures | "base", number>>;

export function oddsOf<Name extends string>(
  evidence: Evidence<Name>,
  weights: Weights<Evidence<NoInfer<Name>>>,
): number {
  let odds = weights.base;
  for (const name in evidence) odds += weights[name] * evidence[name];
  return odds;
}

/** The chance that something holds. */
export function weigh<Name extends string>(
  evidence: Evidence<Name>,
  weights: Weights<Evidence<NoInfer<Name>>>,
): number {
  return 1 / (1 + Math.exp(-oddsOf(evidence, weights)));
}

/** Where a value lies between two others on a logarithmic scale: 0 at `low` or beyond, and 1 at `high` or beyond. */
export function ramp(value: number, range: readonly [number, number]): number {
  const low = range[0];
  const high = range[1];
  if (low < high && !(value > low && value < high)) return Number(value >= high);
  return Math.max(0, Math.min(1, Math.log(value / low) / Math.log(high / low))) || 0;
}
