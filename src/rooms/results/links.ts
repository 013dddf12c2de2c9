import { joined } from "../../collections.js";
import { directionOf, lengthOf, type Line } from "../../geometry/line.js";
import { between, cross, normal, step } from "../../geometry/point.js";
import { type Polygon, sidesOf } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import type { Opening } from "../openings/opening.js";
import { type AreaSide, probeAcross } from "../probe.js";
import type { Doorway } from "../rooms.js";
import { OFF_CENTRE, OPENINGS, PASSAGES, RESULTS } from "../thresholds/index.js";

/** The sides of all rooms. Their `area` is the room's number. */
export function indexSides(polygons: readonly Polygon[]): { sides: AreaSide[]; index: LineIndex<AreaSide> } {
  const sides = joined(
    polygons.map((polygon, i) =>
      joined(polygon.map(sidesOf)).map(({ from, to }) => ({ from, to, area: i + 1 })),
    ),
  );
  return { sides, index: new LineIndex(sides) };
}

/** Measures the wall at each opening and finds the rooms that it joins. Openings that lead nowhere are left out. */
export function linkDoorways(
  openings: readonly Opening[],
  separators: readonly Line[],
  sides: LineIndex<AreaSide>,
  door: number,
): Doorway[] {
  const link = (line: Line, kind: Doorway["kind"], known: number): Doorway[] => {
    const reach = known / 2 + RESULTS.acrossWall * door;
    const [before, after] = probeAcross(line, sides, known / 2 + PASSAGES.pastWall * door, reach);
    if (before?.area === after?.area) return [];
    const rooms = [before, after].flatMap((it) => (it ? [it.area] : [])).sort((a, b) => a - b);
    const isInterior = before && after && Number.isFinite(before.distance + after.distance);
    const depth = isInterior ? Math.max(0, before.distance + after.distance) : known;
    const shift = isInterior ? (after.distance - before.distance) / 2 : 0;
    const [from, to] = [line.from, line.to].map((end) => step(end, normal(directionOf(line)), shift));
    return [{ kind, ends: [from, to], depth: depth < RESULTS.overlap * door ? 0 : depth, rooms }];
  };
  return [
    ...openings.flatMap((opening) => {
      if (opening.kind === "crack") return [];
      const [doorway] = link(
        opening,
        opening.kind === "door" || opening.kind === "window" ? opening.kind : "gap",
        opening.depth,
      );
      if (!doorway) return [];
      // Lines across a gap are a threshold between rooms, and glazing anywhere else.
      const isGlazed =
        opening.kind === "lined" &&
        (doorway.rooms.length === 1 || lengthOf(opening) > OPENINGS.widest.plain * door);
      return [isGlazed ? { ...doorway, kind: "window" as const } : doorway];
    }),
    ...separators.flatMap((line) => link(line, "separator", 0)),
  ];
}

/** For each room, the numbers of those that lie across a wall from it or share a doorway. */
export function findNeighbours(
  count: number,
  { sides, index }: { sides: readonly AreaSide[]; index: LineIndex<AreaSide> },
  doorways: readonly Doorway[],
  door: number,
): number[][] {
  const neighbours = Array.from({ length: count }, () => new Set<number>());
  const connect = (a: number, b: number | undefined): void => {
    if (b === undefined || a === b) return;
    neighbours[a - 1].add(b);
    neighbours[b - 1].add(a);
  };
  for (const { rooms } of doorways) connect(rooms[0], rooms[1]);
  for (const side of sides) {
    const length = lengthOf(side);
    if (length < RESULTS.shortestSharedSide * door) continue;
    const inwards = normal(directionOf(side));
    const probes = Math.min(RESULTS.mostProbes, Math.ceil(length / (RESULTS.probePitch * door)));
    for (let i = 0; i < probes; i++) {
      const origin = between(side.from, side.to, (i + OFF_CENTRE) / probes);
      const path = {
        from: step(origin, inwards, RESULTS.nudge * door),
        to: step(origin, inwards, -RESULTS.acrossWall * door),
      };
      const entry = index.crossings(path).find(({ line }) => cross(directionOf(line), inwards) < 0);
      connect(side.area, entry?.line.area);
    }
  }
  return neighbours.map((set) => [...set].sort((a, b) => a - b));
}
