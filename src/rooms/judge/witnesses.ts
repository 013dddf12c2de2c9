import { groupBy, sum } from "../../collections.js";
import { between, type Point } from "../../geometry/point.js";
import { type Figure, mayBeWall, type Stroke, strokesOf, totalLength } from "../sight/figure.js";
import type { Sorting } from "../symbols/sorting.js";
import { JUDGE, OFF_CENTRE } from "../thresholds/index.js";

/** What every reading is held against. None of it depends on the reading. */
export interface Witnesses extends Sorting {
  /** Points on likely walls, each of which stands for `pitch` of sure wall. */
  readonly wallPoints: readonly Point[];
  readonly pitch: number;
  /** From 0 to 1: how well a figure can vouch for the side of a room. */
  readonly vouch: (figure: Figure) => number;
}

export function callWitnesses(sorting: Sorting): Witnesses {
  const { candidates, grain, thickInk } = sorting;
  const parts = new Set(thickInk?.parts);
  const chanceOf = (figure: Figure): number =>
    parts.has(figure) ? 1 : (candidates.get(figure)?.chance ?? 0);
  const figures = [...candidates.keys(), ...parts].filter((figure) => !thickInk?.traced.has(figure));
  const strokes = strokesOf(figures).filter(
    (it) => mayBeWall(it) && it.length > JUDGE.shortestWitness * grain,
  );
  const pens = groupBy(strokes, ({ figure }) => figure.pen);
  const penChances = new Map(
    [...pens].map(([pen, own]) => [
      pen,
      sum(own, (it) => it.length * chanceOf(it.figure)) / totalLength(own),
    ]),
  );
  const massOf = ({ length, figure }: Stroke): number =>
    length * (chanceOf(figure) * penChances.get(figure.pen)!) ** 2;
  const total = sum(strokes, massOf);
  const pitch = Math.max(
    total / JUDGE.wallPoints[1],
    Math.min(total / JUDGE.wallPoints[0], JUDGE.wallPitch * grain),
  );

  const wallPoints: Point[] = [];
  let ahead = pitch * OFF_CENTRE;
  for (const stroke of strokes) {
    const mass = massOf(stroke);
    for (; ahead < mass && pitch > 0; ahead += pitch)
      wallPoints.push(between(stroke.from, stroke.to, ahead / mass));
    ahead -= mass;
  }
  const leading = [...pens].filter(([, own]) => sum(own, massOf) > JUDGE.leadingPen * total);
  const surest = Math.max(Number.MIN_VALUE, ...leading.map(([pen]) => penChances.get(pen)!));
  const vouch = (figure: Figure): number =>
    chanceOf(figure) * Math.min(1, (penChances.get(figure.pen) ?? 0) / surest) ** 2;
  return { ...sorting, wallPoints, pitch, vouch };
}
