import { groupBy, sum } from "../../collections.js";
import { weigh } from "../evidence.js";
import { LineIndex } from "../line-index.js";
import { guessRoomWidth } from "../measuring/room-width.js";
import { type Caption, isLabel, type Label, readCaptions } from "../naming/labels.js";
import { checkLimit } from "../room-limits.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, mayBeWall, type Stroke, strokesOf } from "../sight/figure.js";
import type { Sight } from "../sight/sight.js";
import { findThickInk, type ThickInk } from "../sight/traced-ink.js";
import { SORTING } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import { markAnnotations } from "./annotations.js";
import { connectFigures } from "./connections.js";
import { type DoorSymbols, findDoorSymbols, withoutTags } from "./door-symbols.js";
import { hangDoors } from "./figure-clues.js";
import { findSwings, type Swing } from "./swings.js";
import { gatherWallEvidence, type WallEvidence } from "./wall-evidence.js";

/** A figure that may be part of a wall. */
export interface Candidate {
  readonly evidence: WallEvidence;
  /** The chance that it is. */
  readonly chance: number;
}

/** A sight with its figures sorted into symbols and possible walls. All readings start from it. */
export interface Sorting extends Sight {
  readonly index: LineIndex<Stroke>;
  readonly candidates: ReadonlyMap<Figure, Candidate>;
  /** For each pen, the mean chance of its candidates, by length. */
  readonly penChances: ReadonlyMap<string, number>;
  /** Everything shaped like a swing, at any size. */
  readonly swings: readonly Swing[];
  readonly doors: DoorSymbols | undefined;
  /** All blocks of text, and those that name rooms. */
  readonly captions: readonly Caption[];
  readonly labels: readonly Label[];
  /** Set for a plan that is mostly a traced scan. */
  readonly thickInk?: ThickInk;
}

export function sortFigures(sight: Sight): Sorting {
  const { figures, drawing } = sight;
  const strokes = strokesOf(figures);
  checkLimit("segments", strokes.length);
  const index = new LineIndex(strokes);
  const swings = findSwings(strokes, index, SORTING.joint * sight.grain);
  const door = sight.grain / SORTING.doorsInGrain;
  markAnnotations(figures, index, door);
  const captions = readCaptions(drawing, index, door);
  const labels = captions.filter(isLabel);
  for (const { leader } of labels) if (leader && leader.meaning !== "wall") leader.meaning = "clutter";

  const open = figures.filter(({ runs }) => runs[0].some(mayBeWall));
  const connections = connectFigures(open, index, sight.grain);
  const sortAt = (grain: number): Sorting => {
    const evidence = gatherWallEvidence({
      ...sight,
      figures: open,
      grain,
      index,
      doors: hangDoors(swings, index, grain),
      connections,
    });
    const chanceOf = (i: number): number =>
      sight.declared.has(open[i]) ? 1 : weigh(evidence[i], WEIGHTS.wall);
    const candidates = new Map(
      open.map((figure, i) => [figure, { evidence: evidence[i], chance: chanceOf(i) }]),
    );
    const doors = findDoorSymbols({ figures, grain, radius: sight.bulk.radius, index, swings, candidates });
    return {
      ...sight,
      grain,
      index,
      candidates,
      penChances: meanChances(candidates),
      swings,
      doors,
      captions,
      labels: withoutTags(labels, doors),
    };
  };
  const first = sortAt(sight.grain);
  const grain = betterGrain(first);
  const sorting = grain === sight.grain ? first : sortAt(grain);
  const likely = open.filter((figure) => sorting.candidates.get(figure)!.chance > 0.5);
  return { ...sorting, thickInk: findThickInk(likely, grain) };
}

function meanChances(candidates: Sorting["candidates"]): Map<string, number> {
  const lengthOf = ([figure]: [Figure, Candidate]): number => traitsOf(figure).length;
  return new Map(
    [...groupBy(candidates, ([{ pen }]) => pen)].map(([pen, own]) => [
      pen,
      sum(own, (it) => lengthOf(it) * it[1].chance) / sum(own, lengthOf),
    ]),
  );
}

/** Furniture makes the first grain too fine, and halls make it too coarse. Doors, or the surest walls alone, tell better. */
function betterGrain({ doors, candidates, grain }: Sorting): number {
  const differs = (other: number): boolean => Math.max(other / grain, grain / other) > SORTING.grainSlack;
  if (doors?.areTrusted)
    return differs(SORTING.doorsInGrain * doors.width) ? SORTING.doorsInGrain * doors.width : grain;
  const pens = [...groupBy(candidates.keys(), ({ pen }) => pen).values()];
  const chanceOf = (figure: Figure): number => candidates.get(figure)!.chance;
  const masses = pens.map((pen) => sum(pen, (figure) => traitsOf(figure).length * chanceOf(figure) ** 4));
  const most = masses.reduce((a, b) => Math.max(a, b), 0);
  const surest = pens
    .filter((_, i) => masses[i] > most / 2)
    .flat()
    .filter((figure) => chanceOf(figure) > 0.5);
  const width = guessRoomWidth(strokesOf(surest).filter(mayBeWall)) ?? grain;
  return width > grain && differs(width) ? width : grain;
}
