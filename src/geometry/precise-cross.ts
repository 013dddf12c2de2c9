/** (b - a) × (c - a) in twice the working precision, so that cancellation leaves its leading digits right. */
export function preciseCross(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const ux = bx - ax;
  const uy = by - ay;
  const vx = cx - ax;
  const vy = cy - ay;
  const lostInProducts = productError(ux, vy) - productError(uy, vx);
  const lostOnLeft = ux * differenceError(cy, ay) + vy * differenceError(bx, ax);
  const lostOnRight = uy * differenceError(cx, ax) + vx * differenceError(by, ay);
  return ux * vy - uy * vx + (lostInProducts + (lostOnLeft - lostOnRight));
}

/** What rounding takes from a - b (Knuth). */
function differenceError(a: number, b: number): number {
  const difference = a - b;
  const roundedB = a - difference;
  return a - (difference + roundedB) + (roundedB - b);
}

/** What rounding takes from a * b (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function highHalf(value: number): number {
  const scaled = (2 ** 27 + 1) * value;
  return scaled - (scaled - value);
}
