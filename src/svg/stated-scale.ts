import { determinant2d } from "../geometry/affine2d.js";
import type { Placed } from "./placed.js";

const SCALE_WORD = String.raw`(?:scale|scala|schaal|skala|escala|[ée]chelle|ma(?:ß|ss)stab|mittakaava|масштаб|比例|縮尺|\bM)`;
const RATIO = String.raw`1 ?[:/] ?(\d{1,3}[,. ]000|\d{1,5})(?![\d"”]|[.,]\d)`;
const STATED_RATIO = new RegExp(`${SCALE_WORD}[ :=.]{0,3}${RATIO}`, "i");
const BARE_RATIO = new RegExp(`^${RATIO}$`);
const INCHES_TO_FEET = /(?<![\d/])(?:(\d)[ -](?=\d+\/))?(\d{1,2})(?:\/(\d{1,2}))? ?["”] ?= ?(\d{1,3}) ?['’]/;

/** Gathers what a file says about its scale. Nothing is inferred from the line work. */
export class StatedScale {
  private readonly ratios = new Set<number>();
  private readonly ratiosInText = new Set<number>();
  private readonly metresPerUnit = new Set<number>();

  /** Bonsai states the scale on the root, and IfcOpenShell the map from metres to the page on each view. */
  readGroup({ element, transform }: Placed): void {
    const stated = element.get("data-scale")?.slice(0, 100).trim();
    const ratio = stated && parseRatio(stated, BARE_RATIO);
    if (ratio) this.ratios.add(ratio);
    const unitsPerMetre = Number(/^\[\[([^,]+),/.exec(element.get("ifc:matrix3") ?? "")?.[1]);
    const metres = 1 / (unitsPerMetre * Math.sqrt(Math.abs(determinant2d(transform))));
    if (metres > 0 && metres < Infinity) this.metresPerUnit.add(metres);
  }

  /** Such as "Scale 1:100" or 1/4" = 1'-0" in a title block. */
  readText(text: string): void {
    const ratio = parseRatio(text.slice(0, 200), STATED_RATIO);
    if (ratio) this.ratiosInText.add(ratio);
  }

  /** Null when the file states no scale, or several. */
  resolve(metresPerPageUnit: number | null): number | null {
    const onPaper = (ratios: Set<number>): number[] =>
      metresPerPageUnit === null ? [] : [...ratios].map((ratio) => ratio * metresPerPageUnit);
    const sources = [onPaper(this.ratios), [...this.metresPerUnit], onPaper(this.ratiosInText)];
    const best = sources.find((values) => values.length > 0);
    return best?.length === 1 ? Number(best[0].toPrecision(12)) : null;
  }
}

function parseRatio(text: string, pattern: RegExp): number | null {
  const imperial = INCHES_TO_FEET.exec(text);
  const [, whole = "0", top, bottom = "1", feet] = imperial ?? [];
  const ratio = imperial
    ? (12 * Number(feet)) / (Number(whole) + Number(top) / Number(bottom))
    : Number(pattern.exec(text)?.[1].replace(/\D/g, ""));
  return ratio > 0 && ratio < Infinity ? ratio : null;
}
