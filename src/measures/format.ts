export type Units = "metric" | "imperial";

/** How user units relate to the building, and how to show the result. */
export interface Scale {
  /** Null when the scale is unknown: measures then stay in user units. */
  readonly metresPerUnit: number | null;
  readonly units?: Units;
}

export const METRES_PER_FOOT = 0.3048;

/** For people: two decimals, or three digits of a small number. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return String(Number(size >= 1 && size < 1e15 ? value.toFixed(2) : value.toPrecision(3)));
}

export function formatLength(length: number, scale: Scale): string {
  const unit = realUnit(scale);
  return unit ? `${formatNumber(length * unit.perUserUnit)} ${unit.symbol}` : formatNumber(length);
}

export function formatArea(area: number, scale: Scale): string {
  const unit = realUnit(scale);
  return unit ? `${formatNumber(area * unit.perUserUnit ** 2)} ${unit.symbol}²` : formatNumber(area);
}

/** The metre or the foot, and how many of it one user unit is. Null when the scale is unknown. */
function realUnit({ metresPerUnit, units }: Scale): { symbol: string; perUserUnit: number } | null {
  if (metresPerUnit === null) return null;
  return units === "imperial"
    ? { symbol: "ft", perUserUnit: metresPerUnit / METRES_PER_FOOT }
    : { symbol: "m", perUserUnit: metresPerUnit };
}

/** "1 cell", "2 cells". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function formatPercent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
