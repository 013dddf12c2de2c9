// Which of the labels in a room make its name.
import { best, groupBy } from "../../collections.js";
import { distance, type Point } from "../../geometry/point.js";
import { type Polygon, polygonArea, polygonHolds } from "../../geometry/polygon.js";
import type { LineIndex } from "../line-index.js";
import { isClosed, ringOf, type Stroke } from "../sight/figure.js";
import { LABELS } from "../thresholds/index.js";
import { isNumberLine, isRoomNumber, nameFrom } from "./label-wording.js";
import { mayNameFurniture, namesFinish } from "./label-words.js";
import type { Label } from "./labels.js";
import { placeBeside } from "./leaders.js";
import { areAdjacent, inReadingOrder } from "./text-blocks.js";

/** `middle` is a roomy point in the room. An open plan is named for all its labels: "Kitchen / Dining". */
export function chooseName(
  found: readonly Label[],
  room: Polygon,
  middle: Point,
  index: LineIndex<Stroke>,
): string | null {
  // On a piece of furniture, only what is written like a name may be the room's.
  const all = found.filter(
    (it) => /\p{Lu}.*\p{L}|\p{Lo}|\d/u.test(it.name) || !isOnFurniture(it, room, index),
  );
  if (all.length <= 1) return all[0]?.name ?? null;
  const nearness = ({ at }: Label): number => -distance(at, middle);
  // What stands in a room again and again, beside other labels, is a symbol.
  const byName = [...groupBy(all, ({ name }) => name).values()];
  const distinct = byName
    .filter(({ length }) => length < LABELS.repeats || byName.length === 1)
    .map((copies) => best(copies, nearness)!)
    .sort((a, b) => b.size - a.size || nearness(b) - nearness(a))
    .slice(0, LABELS.mostInRoom);
  const labels = joinAdjacent(distinct, index);
  const numbers = largest(labels.filter(({ name }) => isRoomNumber(name)));
  const worded = labels.filter(({ name }) => !isRoomNumber(name));
  const isAside = (label: Label): boolean =>
    namesFinish(label.name) || mayNameFurniture(label.name) || isOnFurniture(label, room, index);
  const words = largest(worded.every(isAside) ? worded : worded.filter((it) => !isAside(it)));

  const join = (own: readonly Label[]): string =>
    (own.length > LABELS.mostInName ? [best(own, nearness)!] : byRows(own))
      .map(({ name }) => name)
      .join(" / ");
  if (words.length === 0) return join(numbers) || null;
  // Beside a name, a code that starts with a letter is a door's or a window's unless it stands close by.
  const isOwn = ({ name, at, size }: Label): boolean =>
    size > LABELS.smallNumber * words[0].size &&
    (/^\d/.test(name) || words.some((word) => distance(word.at, at) < LABELS.numberReach * word.size));
  const own = numbers.filter(isOwn);
  const isNumbered = words.some(({ name }) => isRoomNumber(name.split(" ")[0]));
  if (isNumbered) return join([...words, ...own]);
  return own.length === 0 ? join(words) : `${join(own)} ${join(words)}`;
}

function largest(labels: readonly Label[]): Label[] {
  const most = Math.max(...labels.map(({ size }) => size));
  return labels.filter(({ size }) => size > LABELS.alikeSize * most);
}

/** The lines of one label may be far apart in the file, as when numbers and names are in two layers. */
function joinAdjacent(labels: readonly Label[], index: LineIndex<Stroke>): Label[] {
  const joined: Label[] = [];
  const hasNumber = ({ lines }: Label): boolean => lines.some(isNumberLine);
  for (const label of labels) {
    const touches = (other: Label): boolean =>
      !(hasNumber(label) && hasNumber(other)) &&
      other.lines.some((a) => label.lines.some((b) => areAdjacent(a, b, index)));
    const at = joined.findIndex(touches);
    const lines = at < 0 ? [] : inReadingOrder([...joined[at].lines, ...label.lines]);
    const name = nameFrom(lines);
    if (name === null) joined.push(label);
    else joined[at] = { ...joined[at], lines, name };
  }
  return joined;
}

/** Whether a shape inside the room closes around a label. The box of a room tag fits its text more tightly. */
function isOnFurniture({ at, lines, size }: Label, room: Polygon, index: LineIndex<Stroke>): boolean {
  const [area, inked] = [
    polygonArea(room),
    lines.length * size * Math.max(...lines.map(({ width }) => width)),
  ];
  const ray = { from: at, to: [at[0] + Math.sqrt(area), at[1]] as const };
  return index.crossings(ray).some(({ line: { figure } }) => {
    const outline = [ringOf(figure.runs[0])];
    const own = Math.abs(polygonArea(outline));
    return (
      isClosed(figure.runs[0]) &&
      own < LABELS.furnitureShare * area &&
      own > LABELS.tagBox * inked &&
      polygonHolds(outline, at)
    );
  });
}

/** From the top, and from the left where two are about level. */
function byRows(labels: readonly Label[]): Label[] {
  return labels.toSorted((a, b) => {
    const [along, down] = placeBeside(a.lines[0], b.at);
    return Math.abs(down) > LABELS.leading * a.size ? -down : -along;
  });
}
