import { groupBy } from "../../collections.js";
import type { Line } from "../../geometry/line.js";
import type { Point } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { commonWidth } from "../measuring/common-width.js";
import type { Label } from "../naming/labels.js";
import type { Figure, Stroke } from "../sight/figure.js";
import { DOOR_SYMBOLS } from "../thresholds/index.js";
import { sectorRadius, type Swing } from "./swings.js";

/** What a plan's door symbols agree on. */
export interface DoorSymbols {
  readonly width: number;
  /** From 0 to 1: it grows with their number. */
  readonly trust: number;
  /** Whether they are enough to settle the door width. */
  readonly areTrusted: boolean;
  /** The swings of about that width that hang on walls, and the line across each one's doorway. */
  readonly swings: readonly Swing[];
  readonly thresholds: LineIndex<Line>;
}

interface Site {
  readonly figures: readonly Figure[];
  readonly index: LineIndex<Stroke>;
  readonly swings: readonly Swing[];
  readonly grain: number;
  /** Of the whole drawing. */
  readonly radius: number;
  readonly candidates: ReadonlyMap<Figure, { readonly chance: number }>;
}

const TAG = /^\p{L}{1,3}-?\d+\p{L}?(?:x\d)?$/u;

/** An arc with a leaf is seldom anything else, but it takes several of the rougher symbols to be sure. */
export function findDoorSymbols(site: Site): DoorSymbols | undefined {
  const fits = (radius: number, [least, most]: readonly number[]): boolean =>
    radius > least * site.grain && radius < most * site.grain;
  const seated = site.swings.filter(
    (it) => fits(it.radius, DOOR_SYMBOLS[it.isRound ? "roundRadii" : "roughRadii"]) && isSeated(it, site),
  );
  const kindOf = (
    swings: Swing[],
    worth: number,
    radii = swings.map(({ radius }) => radius),
  ): { swings: Swing[]; worth: number; width: number; count: number } => ({
    swings,
    worth,
    width: 0,
    count: 0,
    ...commonWidth(radii),
  });
  const round = kindOf(
    seated.filter(({ isRound }) => isRound),
    1,
  );
  // Tiles or hatching can make the grain so fine that the doors seem too large for it.
  const isLarge = ({ isRound, radius }: Swing): boolean =>
    isRound &&
    radius >= DOOR_SYMBOLS.roundRadii[1] * site.grain &&
    radius < DOOR_SYMBOLS.largest * site.radius;
  const large = kindOf(
    site.swings.filter((it) => isLarge(it) && isSeated(it, site)),
    1,
  );
  const sectors = site.figures
    .map((figure) => sectorRadius(figure) ?? 0)
    .filter((it) => fits(it, DOOR_SYMBOLS.roughRadii));
  const kinds = [
    round,
    large,
    kindOf([], DOOR_SYMBOLS.roughWorth, sectors),
    kindOf(
      seated.filter(({ isRound }) => !isRound),
      DOOR_SYMBOLS.roughWorth,
    ),
  ];
  const { swings: all, worth, width, count } = kinds.find((it) => it.count >= DOOR_SYMBOLS.several) ?? round;
  if (count === 0) return undefined;
  const swings = all.filter(({ radius }) => Math.max(radius / width, width / radius) < DOOR_SYMBOLS.spread);
  return {
    width,
    trust: (count * worth) / (count * worth + 1),
    areTrusted: count * worth >= DOOR_SYMBOLS.enough,
    swings,
    thresholds: new LineIndex(swings.map(({ hinge, strike }) => ({ from: hinge, to: strike }))),
  };
}

/** A code such as D12 is a door's or a window's when it stands beside a door, or in several places: room numbers are unique. */
export function withoutTags(labels: readonly Label[], doors: DoorSymbols | undefined): Label[] {
  const byName = groupBy(labels, ({ name }) => name);
  const isAtDoor = ({ at }: Label): boolean =>
    !!doors && doors.thresholds.within(at, DOOR_SYMBOLS.tagReach * doors.width).length > 0;
  return labels.filter(
    (it) => !TAG.test(it.name) || !(isAtDoor(it) || byName.get(it.name)!.length >= DOOR_SYMBOLS.several),
  );
}

function isSeated({ hinge, strike, radius, strokes }: Swing, { index, candidates }: Site): boolean {
  const isWall = (it: Stroke): boolean =>
    !strokes.includes(it) &&
    it.figure !== strokes[0].figure &&
    (candidates.get(it.figure)?.chance ?? 0) > DOOR_SYMBOLS.wallChance;
  const isHeld = (at: Point, reach: number): boolean =>
    index.around({ from: at, to: at }, reach * radius).some(isWall);
  return isHeld(hinge, DOOR_SYMBOLS.hingeReach) && isHeld(strike, DOOR_SYMBOLS.strikeReach);
}
