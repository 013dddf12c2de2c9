/** The number with the fewest digits that `accepts`, or else `value` itself. */
export function shorten(value: number, accepts: (candidate: number) => boolean): number {
  if (accepts(0)) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (accepts(candidate)) return candidate;
  }
  return value;
}

/** Drops the digits that are only the noise of undoing a transform. */
export function tidy(value: number, noise: number): number {
  return shorten(value, (candidate) => Math.abs(candidate - value) <= noise);
}
