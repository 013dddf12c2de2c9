/** Covers coordinates that were written with five or six digits. On a 20 m house it is 1 mm. */
const SHARE_OF_SIZE = 5e-5;
/** However n lines are packed side by side, they average size / n apart. Stay well under that. */
const SHARE_OF_SPACING = 0.2;
/** The size is measured without this share of the ends on each side, so that stray lines do not count. */
const STRAY_SHARE = 0.02;
const BINS = 1024;
/** Each pass narrows the range at least sixteenfold. */
const MOST_PASSES = 12;

/** A tolerance that joins what rounding in a file has parted, and nothing that a person could see. */
export function defaultTolerance(segments: Float64Array): number {
  if (segments.length === 0) return 0;
  const size = Math.max(coreExtent(segments, 0), coreExtent(segments, 1));
  const tolerance = size * Math.min(SHARE_OF_SIZE, (SHARE_OF_SPACING * 4) / segments.length);
  return tolerance > 1e-300 && Number.isFinite(tolerance) ? roundDown(tolerance) : 0;
}

/** The extent along one axis without strays, found by histograms that close in on the bulk of the ends. */
function coreExtent(segments: Float64Array, axis: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = axis; i < segments.length; i += 2) {
    if (segments[i] < low) low = segments[i];
    if (segments[i] > high) high = segments[i];
  }
  const strays = Math.max(segments.length >= 32 ? 2 : 0, (STRAY_SHARE * segments.length) / 2);
  for (let pass = 0; pass < MOST_PASSES && high > low && Number.isFinite(high - low); pass++) {
    const width = (high - low) / BINS;
    const counts = new Int32Array(BINS);
    for (let i = axis; i < segments.length; i += 2) {
      counts[Math.max(0, Math.min(BINS - 1, (segments[i] - low) / width)) | 0]++;
    }
    let first = 0;
    let last = BINS - 1;
    for (let passed = counts[first]; passed <= strays;) passed += counts[++first];
    for (let passed = counts[last]; passed <= strays;) passed += counts[--last];
    if (last - first > BINS / 16) return (last + 1 - first) * width;
    [low, high] = [low + first * width, low + (last + 1) * width];
  }
  return high - low;
}

/** Down to 1, 2 or 5 times a power of ten, since people will read it. */
function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential(6).split("e");
  return Number(`${[5, 2, 1].find((step) => step <= Number(digits))}e${exponent}`);
}
