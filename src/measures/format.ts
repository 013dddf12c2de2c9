import { METRES_PER_FOOT } from "../notation/lengths.js";

export type Units = "metric" | "imperial";

/** How user units relate to the building, and how to show the result. */
export interface Scale {
  /** Null when the scale is unknown: measures then stay in user units. */
  readonly metresPerUnit: number | null;
  readonly units?: Units;
  /** Shown in place of an unknown scale, and marked as an estimate. */
  readonly estimatedMetresPerUnit?: number | null;
}

/** For people: two decimals, or three digits of a small number. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return String(Number(size >= 1 && size < 1e15 ? value.toFixed(2) : value.toPrecision(3)));
}

/** A size in a model, whose unit is not known. */
export function formatMeasure(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function formatLength(length: number, scale: Scale): string {
  const unit = realUnit(scale);
  return unit ? `${formatReal(length * unit.perUserUnit, scale)} ${unit.symbol}` : formatNumber(length);
}

export function formatArea(area: number, scale: Scale): string {
  const unit = realUnit(scale);
  return unit ? `${formatReal(area * unit.perUserUnit ** 2, scale)} ${unit.symbol}²` : formatNumber(area);
}

/** The length of one user unit, such as "50 mm". */
export function formatUnitLength(metres: number): string {
  const [amount, symbol] = metres < 1 ? [1000 * metres, "mm"] : [metres, "m"];
  return `${Number(amount.toPrecision(4))} ${symbol}`;
}

/** An estimate has two digits, since more would only be noise. */
function formatReal(value: number, { metresPerUnit }: Scale): string {
  return metresPerUnit === null ? `≈ ${Number(value.toPrecision(2))}` : formatNumber(value);
}

/** The metre or the foot, and how many of it one user unit is. Null when the scale is unknown. */
function realUnit(scale: Scale): { symbol: string; perUserUnit: number } | null {
  const [metresPerUnit, units] = [scale.metresPerUnit ?? scale.estimatedMetresPerUnit ?? null, scale.units];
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
