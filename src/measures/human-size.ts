// Whether a scale makes doors and rooms the size that people build them.
import { quantile } from "../collections.js";
import { METRES_PER_FOOT, METRES_PER_INCH } from "../notation/lengths.js";
import type { Rooms } from "../rooms/rooms.js";
import { formatNumber } from "./format.js";

/** In metres. */
export const USUAL_DOOR_WIDTH = 0.9;
const DOORS = { usual: [0.55, 1.5], possible: [0.3, 3] } as const;
/** The side of a square as large as the median room. */
const ROOM_SIDES = { usual: [1.7, 9], possible: [0.8, 60] } as const;
const FEWEST_DOORS = 2;

const METRIC = { metres: 1, centimetres: 0.01, millimetres: 0.001 };
const IMPERIAL = { feet: METRES_PER_FOOT, inches: METRES_PER_INCH };

/** Something of a known real size, in user units: a door if doors are drawn, and else a room. */
export interface Yardstick {
  readonly isDoor: boolean;
  readonly length: number;
}

export function yardstickOf(
  { rooms, doorways, doorWidth }: Rooms,
  isDoorGiven: boolean,
): Yardstick | undefined {
  if (isDoorGiven || doorways.filter(({ kind }) => kind === "door").length >= FEWEST_DOORS)
    return { isDoor: true, length: doorWidth };
  const area = quantile(
    rooms.map((room) => room.area),
    0.5,
  );
  return area === undefined ? undefined : { isDoor: false, length: Math.sqrt(area) };
}

/** What is wrong with a scale, or null. Rooms differ too much in size to hold a scale to the usual ones. */
export function objectToSize(
  metresPerUnit: number,
  stick: Yardstick | undefined,
  isStrict: boolean,
): string | null {
  if (!stick || fits(metresPerUnit, stick, isStrict && stick.isDoor ? "usual" : "possible")) return null;
  const metres = stick.length * metresPerUnit;
  return stick.isDoor
    ? `it would make a door ${formatNumber(metres)} m wide`
    : `it would make an ordinary room ${formatNumber(metres ** 2)} m²`;
}

/** The unit of bare numbers of which `perUnit` make a user unit, if just one gives a human size. */
export function inferUnit(
  perUnit: number,
  stick: Yardstick | undefined,
): { name: string; metres: number } | undefined {
  if (!stick) return undefined;
  const fitting = (units: object, range: "usual" | "possible"): { name: string; metres: number }[] =>
    Object.entries<number>({ ...units })
      .map(([name, metres]) => ({ name, metres }))
      .filter(({ metres }) => fits(perUnit * metres, stick, range));
  const [[metric], [imperial]] = [fitting(METRIC, "usual"), fitting(IMPERIAL, "usual")];
  // Feet are seldom left bare, so it takes doors to tell them from large rooms in metres.
  if (metric || imperial) return metric ?? (stick.isDoor ? imperial : undefined);
  const possible = fitting(METRIC, "possible");
  return possible.length === 1 && !stick.isDoor ? possible[0] : undefined;
}

function fits(metresPerUnit: number, { isDoor, length }: Yardstick, range: "usual" | "possible"): boolean {
  const [least, most] = (isDoor ? DOORS : ROOM_SIDES)[range];
  return length * metresPerUnit >= least && length * metresPerUnit <= most;
}
