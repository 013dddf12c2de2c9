// Exact geometry in BigInt, sharing no code with the engine.

const bits = new DataView(new ArrayBuffer(8));

/** A double as [whole number, power of two]. */
function split(value) {
  bits.setFloat64(0, value);
  const word = bits.getBigUint64(0);
  const exponent = Number((word >> 52n) & 0x7ffn);
  const mantissa = (word & (2n ** 52n - 1n)) | (exponent ? 2n ** 52n : 0n);
  return [word >> 63n ? -mantissa : mantissa, Math.max(exponent, 1) - 1075];
}

/** Points [x, y] as whole numbers, all scaled by the same power of two. */
export function exactPoints(coordinates) {
  const parts = Array.from(coordinates, split);
  const least = parts.reduce((low, [whole, power]) => (whole ? Math.min(low, power) : low), 2000);
  const scaled = parts.map(([whole, power]) => (whole ? whole << BigInt(power - least) : 0n));
  return Array.from({ length: scaled.length / 2 }, (_, i) => [scaled[2 * i], scaled[2 * i + 1]]);
}

export const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
export const sign = (value) => (value > 0 ? 1 : value < 0 ? -1 : 0);

/** Whether p lies on the segment ab, other than at its ends. */
export const liesWithin = (a, b, p) =>
  cross(a, b, p) === 0n && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) < 0n;

/** Whether two segments meet anywhere but at shared ends. Equal segments do not count. */
export function conflict(a, b, c, d) {
  if (liesWithin(a, b, c) || liesWithin(a, b, d) || liesWithin(c, d, a) || liesWithin(c, d, b)) return true;
  return sign(cross(a, b, c)) * sign(cross(a, b, d)) < 0 && sign(cross(c, d, a)) * sign(cross(c, d, b)) < 0;
}

export const doubleArea = (ring) =>
  ring.reduce((sum, p, i) => sum + cross(ring[0], p, ring[(i + 1) % ring.length]), 0n);

export function winding(ring, p) {
  return ring.reduce((sum, a, i) => {
    const b = ring[(i + 1) % ring.length];
    if (a[1] <= p[1] && b[1] > p[1] && cross(a, b, p) > 0n) return sum + 1;
    return b[1] <= p[1] && a[1] > p[1] && cross(a, b, p) < 0n ? sum - 1 : sum;
  }, 0);
}
