import { NONE } from "../arrangement/index.js";
import { DisjointSets } from "../arrangement/lists.js";
import type { Body } from "./bodies.js";
import { createStopFinder } from "./edge-stops.js";
import { EdgeTable } from "./edge-table.js";
import { OpenSurface } from "./faults.js";
import type { GivenFaces } from "./given-faces.js";

/** A closed set of faces: all those of a 3-cell, or a connected part of a surface. */
export interface Shell {
  readonly body: Body;
  readonly faces: readonly number[];
  /** Its faces are wound alike, so it holds what it winds round. Otherwise it holds what it surrounds an odd number of times. */
  readonly isSigned: boolean;
  /** It is a void if it lies wholly within another shell of its body. One given twice is a void and its filling. */
  readonly mayBeVoid: boolean;
}

interface Closure {
  /** An edge of an odd number of faces. */
  readonly openEdge?: readonly [number, number];
  readonly isSigned: boolean;
  /** Corners that lie along the side of a neighbouring face. */
  readonly stops: readonly number[];
}

/** Throws `OpenSurface`. `repeats` are those of the faces. */
export function findShells(
  bodies: readonly Body[],
  given: GivenFaces,
  repeats: Int32Array,
): { shells: Shell[]; stops: number[] } {
  const shells: Shell[] = [];
  const stops: number[] = [];
  const lastFaces = new Int32Array(given.pool.xyz.length / 3).fill(NONE);

  /** Returns the faces of the parts that stay open. */
  function addShells(body: Body, faces: readonly number[]): number[] {
    return connectedParts(given, faces, lastFaces).flatMap((part) => {
      const { distinct, isDoubled } = withoutRepeats(part, repeats);
      for (const reading of new Set(isDoubled ? [distinct, part] : [part, distinct])) {
        const closure = examine(given, reading);
        if (closure.openEdge) continue;
        shells.push({ body, faces: reading, isSigned: closure.isSigned, mayBeVoid: !isDoubled });
        for (const stop of closure.stops) stops.push(stop);
        return [];
      }
      return part;
    });
  }

  let open: number[][] = [];
  bodies.forEach((body, number) => {
    const faces: number[] = [];
    for (let face = given.bodyStarts[number]; face < given.bodyStarts[number + 1]; face++)
      if (given.polygons.sizeOf(face) > 0) faces.push(face);
    if (body.isCell) shells.push({ body, faces, isSigned: true, mayBeVoid: false });
    else open.push(addShells(body, faces));
    if (bodies[number + 1]?.operand === body.operand) return;

    // The models of a struct may close only together.
    const rest = addShells({ ...body }, open.flat());
    if (rest.length > 0) throw describeOpening(bodies, given, rest);
    open = [];
  });
  return { shells, stops };
}

/** Faces hang together by their vertices. `lastFaces` is scratch, all `NONE` before and after. */
function connectedParts(
  { polygons: { starts, from } }: GivenFaces,
  faces: readonly number[],
  lastFaces: Int32Array,
): number[][] {
  const sets = new DisjointSets(faces.length);
  faces.forEach((face, k) => {
    for (let side = starts[face]; side < starts[face + 1]; side++) {
      if (lastFaces[from[side]] !== NONE) sets.join(k, lastFaces[from[side]]);
      lastFaces[from[side]] = k;
    }
  });
  const parts = new Map<number, number[]>();
  faces.forEach((face, k) => {
    for (let side = starts[face]; side < starts[face + 1]; side++) lastFaces[from[side]] = NONE;
    if (sets.find(k) === k) parts.set(k, []);
    parts.get(sets.find(k))!.push(face);
  });
  return [...parts.values()];
}

/** `distinct` is `faces` itself if none is repeated. */
function withoutRepeats(faces: number[], repeats: Int32Array): { distinct: number[]; isDoubled: boolean } {
  if (faces.every((face) => repeats[face] === 2 * face)) return { distinct: faces, isDoubled: false };
  const counts = new Map<number, number>();
  const distinct = faces.filter((face) => {
    const count = counts.get(repeats[face] >> 1) ?? 0;
    counts.set(repeats[face] >> 1, count + 1);
    return count === 0;
  });
  return {
    distinct: distinct.length < faces.length ? distinct : faces,
    isDoubled: [...counts.values()].every((count) => count % 2 === 0),
  };
}

function examine({ pool, polygons: { starts, from, to } }: GivenFaces, faces: readonly number[]): Closure {
  const edges = new EdgeTable(2 * faces.length);
  /** How much more often each edge is run up than down. */
  const balances: number[] = [];
  function run(a: number, b: number, times: number): void {
    const edge = edges.edgeBetween(a, b);
    if (edge === balances.length) balances.push(0);
    balances[edge] += a < b ? times : -times;
  }
  const endsOf = (edge: number): [number, number] => [edges.ends[2 * edge], edges.ends[2 * edge + 1]];
  for (const face of faces)
    for (let side = starts[face]; side < starts[face + 1]; side++) run(from[side], to[side], 1);
  if (balances.every((balance) => balance === 0)) return { isSigned: true, stops: [] };

  // A long side may meet several short ones.
  const odd = [...balances.keys()].filter((edge) => balances[edge] % 2 !== 0);
  const stopsAlong = createStopFinder(pool, [...new Set(odd.flatMap(endsOf))]);
  const stops = odd.flatMap((edge) => {
    const [low, high] = endsOf(edge);
    const route = [low, ...stopsAlong(low, high), high];
    const times = balances[edge];
    balances[edge] = 0;
    for (let k = 1; k < route.length; k++) run(route[k - 1], route[k], times);
    return route.slice(1, -1);
  });
  const open = balances.findIndex((balance) => balance % 2 !== 0);
  return {
    openEdge: open < 0 ? undefined : endsOf(open),
    isSigned: balances.every((balance) => balance === 0),
    stops,
  };
}

function describeOpening(bodies: readonly Body[], given: GivenFaces, faces: readonly number[]): OpenSurface {
  const {
    polygons: { starts, from },
    bodyStarts,
    welded,
  } = given;
  const ends = examine(given, faces).openEdge!;
  const [first, second] = ends.map((point) => {
    const face = faces.find((face) => from.slice(starts[face], starts[face + 1]).includes(point))!;
    const body = bodies[bodyStarts.findLastIndex((start) => start <= face)];
    const vertex = body.faces.flat().find((vertex) => welded[body.firstPoint + vertex] === point)!;
    return { operand: body.operand, words: `vertex ${vertex} at [${body.V[vertex].join(", ")}]` };
  });
  return new OpenSurface(
    first.operand,
    `the edge from ${first.words} to ${second.words} is open: an odd number of faces meet there`,
  );
}
