// What a figure's own shape, and the company it keeps, say about its being a wall.
import { groupBy } from "../../collections.js";
import { ringArea } from "../../geometry/polygon.js";
import { ramp } from "../evidence.js";
import type { LineIndex } from "../line-index.js";
import { traitsOf, weightOf } from "../sight/figure-traits.js";
import { type Figure, isClosed, ringOf, type Stroke } from "../sight/figure.js";
import { isInked } from "../sight/pens.js";
import type { Sight } from "../sight/sight.js";
import { Traits } from "../sight/traits.js";
import { WALL_CLUES as CLUES } from "../thresholds/index.js";
import type { Connections } from "./connections.js";
import { findFrames } from "./frames.js";
import type { Swing } from "./swings.js";

export interface Surroundings extends Sight {
  readonly index: LineIndex<Stroke>;
  readonly doors: readonly HungDoor[];
  readonly connections: Connections;
}

/** A swing of a likely size, and the figures at its hinge. */
export interface HungDoor extends Swing {
  readonly jambs: readonly Figure[];
}

export function hangDoors(swings: readonly Swing[], index: LineIndex<Stroke>, grain: number): HungDoor[] {
  return swings
    .filter(
      ({ radius, isRound }) =>
        isRound && radius > CLUES.swingSizes[0] * grain && radius < CLUES.swingSizes[1] * grain,
    )
    .map((swing) => {
      const { hinge, radius, strokes } = swing;
      const own = new Set(strokes.map(({ figure }) => figure));
      const near = index
        .within(hinge, CLUES.hingeReach * radius)
        .filter((it) => !own.has(it.figure) && it.length > radius / 2);
      return { ...swing, jambs: near.map(({ figure }) => figure) };
    });
}

/** Each is from 0 to 1. */
export type FigureClues = Record<
  /** It is joined to much other line work, in long strokes. */
  | "network"
  | "longStrokes"
  /** It is small and curly, or joined to or grouped with what is. */
  | "curlyFigure"
  | "curlyPiece"
  | "curlyGroup"
  | "busyGroup"
  /** A long thin fill; a box, or a fill, the size of furniture; a fill the size of a room. */
  | "slimFill"
  | "block"
  | "blob"
  | "floor"
  /** It has copies, runs at an angle that little else does, or goes right through heavier lines. */
  | "repeated"
  | "askew"
  | "crossing"
  | "namedWall"
  /** A door hangs on it. */
  | "holdsDoor"
  /** It is tiny, touches nothing of its pen, and is not as stout as a column: a letter or a mark. */
  | "speck"
  /** It is a frame around the plan, or part of the title block in one. */
  | "frame",
  number
>;

export function gatherFigureClues(around: Surroundings): FigureClues[] {
  const { figures, grain, connections } = around;
  const assemblies = findAssemblies(around);
  const jambs = new Set(around.doors.flatMap(({ jambs }) => jambs));
  const signatures = figures.map(signatureOf);
  const copies = groupBy(signatures, (signature) => signature);
  const askew = askewTest(figures);
  const whole = figures.reduce((all, figure) => all.add(traitsOf(figure)), new Traits());
  const small = ({ size }: Traits): number =>
    1 - Math.max(ramp(size / grain, CLUES.symbolSizes), ramp(size / whole.size, CLUES.sharesOfPage));
  const frames = findFrames(figures, connections.networks, grain);
  const curly = (traits: Traits): number =>
    small(traits) * ramp(traits.curliness, CLUES.curliness) * ramp(traits.strokes, CLUES.curlyStrokes);
  return figures.map((figure, i) => {
    const traits = traitsOf(figure);
    const { length, thickness } = traits;
    const slim = thickness > 0 ? ramp(length / thickness, CLUES.slimness) : 0;
    const stout = ramp(thickness / grain, CLUES.stoutness);
    const isBox = figure.runs.length === 1 && isClosed(figure.runs[0]);
    const width = isBox ? (2 * Math.abs(ringArea(ringOf(figure.runs[0])))) / length : 0;
    return {
      network: ramp(connections.networks[i].size / grain, CLUES.networkSizes),
      longStrokes: ramp(length / traits.strokes / grain, CLUES.strokeLengths),
      curlyFigure: curly(traits),
      curlyPiece: curly(connections.pieces[i]),
      curlyGroup: curly(assemblies[i]),
      busyGroup: ramp(assemblies[i].strokes, CLUES.busyStrokes),
      slimFill: slim * (1 - stout),
      block:
        small(traits) *
        ramp(width / grain, CLUES.blockWidths) *
        (1 - ramp(length / width, CLUES.blockSlimness)),
      blob: isInked(figure.shape.fill)
        ? small(traits) * (1 - slim) * ramp(thickness / grain, CLUES.blobWidths)
        : 0,
      floor: stout * (1 - small(traits)),
      repeated:
        traits.strokes > 1 ? small(traits) * ramp(copies.get(signatures[i])!.length, CLUES.copies) : 0,
      askew: askew(traits),
      crossing: shareCrossing(figure, around),
      frame: Number(frames.has(connections.networks[i])),
      speck:
        (1 - ramp(connections.networks[i].size / grain, CLUES.speckSizes)) *
        (1 - ramp(width / traits.size, CLUES.columnWidths) * Number(figure.runs.length === 1)),
      holdsDoor: Number(jambs.has(figure)),
      namedWall: Number(figure.runs[0][0].meaning === "wall"),
    };
  });
}

function signatureOf(figure: Figure): string {
  const { length, strokes } = traitsOf(figure);
  return strokes > 1 ? `${figure.pen} ${strokes} ${length.toPrecision(3)}` : "";
}

/** For each figure, the traits of the largest element or group around it that is no larger than a symbol. */
function findAssemblies({ figures, ornaments, drawing: { groups }, grain }: Surroundings): Traits[] {
  const byGroup = groups.map(() => new Traits());
  const byShape: Traits[] = [];
  for (const figure of [...figures, ...ornaments]) {
    (byShape[figure.order] ??= new Traits()).add(traitsOf(figure));
    byGroup[figure.shape.group]?.add(traitsOf(figure));
  }
  for (let group = groups.length - 1; group > 0; group--) byGroup[groups[group].parent].add(byGroup[group]);
  const isSmall = (traits?: Traits): boolean =>
    traits !== undefined && traits.size < CLUES.largestGroup * grain;
  const nothing = new Traits();
  return figures.map(({ order, shape }) => {
    if (!isSmall(byShape[order])) return nothing;
    let assembly = byShape[order];
    for (let group = shape.group; isSmall(byGroup[group]); group = groups[group].parent)
      assembly = byGroup[group];
    return assembly;
  });
}

/** How little of the plan's line work runs the way that a figure does. */
function askewTest(figures: readonly Figure[]): (traits: Traits) => number {
  const count = CLUES.directions;
  const binOf = ({ axisX, axisY }: Traits): number =>
    Math.round((Math.atan2(axisY, axisX) / (2 * Math.PI) + 1) * count) % count;
  const lengths = new Float64Array(count);
  for (const traits of figures.map(traitsOf))
    lengths[binOf(traits)] += (1 - traits.curliness) * traits.length;
  const near = lengths.map((length, bin) => lengths.at(bin - 1)! + length + lengths[(bin + 1) % count]);
  const most = Math.max(...near);
  return (traits) => 1 - ramp(near[binOf(traits)] / most, CLUES.directionShares);
}

/** The share of a figure's long lines that go right through others at least as heavy, as routes and axes do. */
function shareCrossing(figure: Figure, { index, grain }: Surroundings): number {
  if (traitsOf(figure).thickness > 0) return 0;
  const isLong = ({ length }: Stroke): boolean => length > CLUES.longStroke * grain;
  const long = figure.runs[0].filter(isLong).slice(0, CLUES.mostCorners);
  const isHeavier = (other: Figure): boolean =>
    other.pen !== figure.pen && weightOf(other, grain) >= weightOf(figure, grain);
  const crosses = (stroke: Stroke): boolean =>
    index
      .crossings(stroke)
      .some(
        ({ line, share }) =>
          isLong(line) &&
          !line.isCurved &&
          Math.min(share, 1 - share) * stroke.length > CLUES.overrun * grain &&
          isHeavier(line.figure),
      );
  return long.length === 0 ? 0 : long.filter(crosses).length / long.length;
}
