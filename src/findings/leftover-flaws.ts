import { EdgeKind } from "../arrangement/index.js";
import { vertexPoint } from "../geometry/point.js";
import { edgeMiddle, type EdgeRun, findRuns } from "./edge-runs.js";
import type { Flaw } from "./flaw.js";
import { describeFreeEnd, type FreeEnd, type Overshoot } from "./free-ends.js";
import type { Inspection } from "./inspection.js";
import { findNearMisses, type NearMiss } from "./near-misses.js";
import { closeGap, trimOvershoot } from "./repairs.js";

/** A flaw for each near miss and each overshoot, and one for every dangling run that has neither. */
export function findDanglingFlaws(inspection: Inspection): Flaw[] {
  const runs = findRuns(inspection, EdgeKind.dangling);
  const halves = runs.flatMap((run) => run.freeEnds);
  const ends = halves.map((half) => describeFreeEnd(inspection, half, halves.length));
  const gaps = findNearMisses(inspection, ends);
  const indices = new Map(halves.map((half, index) => [half, index]));

  /** The free end on the other side of a gap, unless it has somewhere else to go. */
  const partnerOf = (index: number, { edge, to }: NearMiss): number | undefined =>
    [indices.get(2 * edge), indices.get(2 * edge + 1)].find((other) => {
      if (other === undefined) return false;
      const [gap, { at, overshoot }] = [gaps[other], ends[other]];
      return gap ? gap.edge === halves[index] >> 1 : !overshoot && at[0] === to[0] && at[1] === to[1];
    });

  const flawsAtEnd = (run: EdgeRun, index: number): Flaw[] => {
    const [end, gap] = [ends[index], gaps[index]];
    if (gap) {
      const partner = partnerOf(index, gap);
      if (partner === undefined) return [nearMiss(inspection, run, end, gap, null)];
      // One gap is one finding, on the end that is better placed to close it.
      const isLeader = (gap.cost - (gaps[partner]?.cost ?? Infinity) || index - partner) < 0;
      if (isLeader) return [nearMiss(inspection, run, end, gap, ends[partner])];
      return [];
    }
    return end.overshoot ? [overshoot(inspection, run, end, end.overshoot)] : [];
  };

  return runs.flatMap((run) => {
    const flaws = run.freeEnds.flatMap((half) => flawsAtEnd(run, indices.get(half)!));
    return flaws.length > 0 ? flaws : [looseRun(inspection, run)];
  });
}

export function findCutFlaws(inspection: Inspection): Flaw[] {
  return findRuns(inspection, EdgeKind.cut).map(({ shape, edges, length }) => ({
    code: "cut-edge",
    message: () =>
      `This line joins two outlines but bounds no cell along ${inspection.describe(length)} of its length.`,
    shape,
    at: edgeMiddle(inspection, edges[edges.length >> 1]),
    edges,
    rank: -length,
  }));
}

function nearMiss(
  inspection: Inspection,
  run: EdgeRun,
  end: FreeEnd,
  gap: NearMiss,
  partner: FreeEnd | null,
): Flaw {
  const target = inspection.shapeOf(gap.edge);
  const what = target === run.shape ? "meeting itself" : "another line";
  return {
    code: "near-miss",
    message: () => `This line stops ${inspection.describe(gap.width)} short of ${what}, which leaves a gap.`,
    shape: run.shape,
    at: end.at,
    edges: run.edges,
    freeEnds: [end.half],
    gap,
    rank: gap.width,
    related: { shape: target, message: "The line that it nearly meets." },
    repair: closeGap(inspection, end, gap, partner),
  };
}

function overshoot(inspection: Inspection, run: EdgeRun, end: FreeEnd, tail: Overshoot): Flaw {
  return {
    code: "overshoot",
    message: () => `This line runs ${inspection.describe(tail.length)} past the line that it crosses.`,
    shape: run.shape,
    at: end.at,
    edges: run.edges,
    freeEnds: [end.half],
    rank: -tail.length,
    related: { shape: inspection.shapeOf(tail.crossed), message: "The line that it crosses." },
    repair: trimOvershoot(inspection, end, tail),
  };
}

function looseRun(inspection: Inspection, { shape, edges, length, freeEnds, isAttached }: EdgeRun): Flaw {
  const { arrangement } = inspection;
  const measure = (): string => inspection.describe(length);
  if (freeEnds.length === 0) {
    return {
      code: "dangling-edge",
      message: () => `This line bounds no cell along ${measure()} of its length: it leads only to free ends.`,
      shape,
      at: edgeMiddle(inspection, edges[0]),
      edges,
      freeEnds,
      rank: 0,
    };
  }
  return {
    code: isAttached ? "dangling-edge" : "free-standing-line",
    message: () =>
      isAttached
        ? `This line has a free end, so ${measure()} of its length bounds no cell.`
        : `This line, ${measure()} long, touches no other and bounds no cell.`,
    shape,
    at: vertexPoint(arrangement.vertices, arrangement.edges[freeEnds[0]]),
    edges,
    freeEnds,
    rank: -length,
  };
}
