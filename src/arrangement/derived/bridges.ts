import { type Arrangement, EdgeKind, NONE } from "../arrangement.js";
import { squaredDistance } from "../distances.js";
import { DisjointSets } from "../lists.js";
import { cellBox } from "./locate.js";
import { blocks, Obstacles } from "./obstacles.js";
import { cellRings } from "./queries.js";

/** How many of an island's vertices look for a straight bridge, and how many targets each tries. */
const MOST_STARTS = 24;
const MOST_TARGETS = 24;
const FEW_SIDES = 64;

/** Cell `c` has bridges `starts[c]` up to `starts[c + 1]`, each two of `vertices`. */
export interface Bridges {
  readonly starts: Int32Array;
  readonly vertices: Int32Array;
}

/** What is known while one cell is bridged. An island is a set of rings that touch, named by its lowest vertex. */
interface Site {
  readonly vertices: Float64Array;
  /** The island of each ring vertex of this cell, else `NONE`. */
  readonly islandOf: Int32Array;
  /** This cell's rings, and its bridges so far. */
  readonly walls: Obstacles;
  /** The dangling and cut edges. */
  readonly loose: Obstacles;
  readonly size: number;
  readonly firstReach: number;
}

/**
 * Joins every hole to the rest of its cell's boundary by a short edge that crosses nothing.
 *
 * Each island is joined to one that begins at a lower vertex, so the bridges form a tree that ends
 * at the shell. A hole that touches another ring needs none. Where loose lines hide a hole, its
 * bridge goes round or along them in several legs.
 */
export function findBridges(arrangement: Arrangement): Bridges {
  const { vertices, cellRingStarts } = arrangement;
  const starts = new Int32Array(cellRingStarts.length);
  const ends: number[] = [];
  const islandOf = new Int32Array(vertices.length / 2).fill(NONE);
  let loose: Obstacles | undefined;

  for (let cell = 0; cell + 1 < starts.length; cell++) {
    if (cellRingStarts[cell + 1] - cellRingStarts[cell] > 1) {
      loose ??= new Obstacles(vertices, looseEnds(arrangement));
      if (!bridgeLoneHole(arrangement, cell, loose, ends))
        bridgeCell(arrangement, cell, islandOf, loose, ends);
    }
    starts[cell + 1] = ends.length / 2;
  }
  return { starts, vertices: Int32Array.from(ends) };
}

function looseEnds({ edges, edgeKinds }: Arrangement): number[] {
  const ends: number[] = [];
  for (let edge = 0; edge < edgeKinds.length; edge++)
    if (edgeKinds[edge] !== EdgeKind.boundary) ends.push(edges[2 * edge], edges[2 * edge + 1]);
  return ends;
}

/** The commonest case needs no index: one hole in a small cell, in sight of the nearest corner. */
function bridgeLoneHole(arrangement: Arrangement, cell: number, loose: Obstacles, ends: number[]): boolean {
  const { vertices, edges, cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  const shell = cellRingStarts[cell];
  const start = ringStarts[shell];
  const holeStart = ringStarts[shell + 1];
  const end = ringStarts[shell + 2];
  if (cellRingStarts[cell + 1] > shell + 2 || end - start > FEW_SIDES) return false;

  const from = edges[ringHalfEdges[holeStart]];
  let to = edges[ringHalfEdges[start]];
  for (let i = start; i < holeStart; i++) {
    const corner = edges[ringHalfEdges[i]];
    for (let j = holeStart; j < end; j++) if (edges[ringHalfEdges[j]] === corner) return false;
    if (squaredDistance(vertices, from, corner) < squaredDistance(vertices, from, to)) to = corner;
  }
  for (let i = start; i < end; i++)
    if (blocks(vertices, from, to, edges[ringHalfEdges[i]], edges[ringHalfEdges[i] ^ 1])) return false;
  if (loose.block(from, to) || loose.join(from, to)) return false;
  ends.push(from, to);
  return true;
}

function bridgeCell(
  arrangement: Arrangement,
  cell: number,
  islandOf: Int32Array,
  loose: Obstacles,
  ends: number[],
): void {
  const { vertices } = arrangement;
  const rings = cellRings(arrangement, cell);
  const sides: number[] = [];
  for (const ring of rings) ring.forEach((vertex, i) => sides.push(vertex, ring[(i + 1) % ring.length]));
  const box = cellBox(arrangement, cell);
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const walls = new Obstacles(vertices, sides);
  const site = {
    vertices,
    islandOf,
    walls,
    loose,
    size,
    firstReach: (2 * size) / Math.sqrt(sides.length) || size,
  };
  const reached = new Set<number>();

  function addBridge(from: number, to: number): void {
    ends.push(from, to);
    walls.add(from, to);
  }

  for (const island of findIslands(rings, islandOf).slice(1)) {
    const straight = findStraightBridge(site, island);
    if (straight) {
      addBridge(...straight);
      continue;
    }
    // From any vertex inside a cell some lower vertex can be seen, so this gets there.
    for (let from = island[0]; ;) {
      const to = nearestInSight(site, from, (vertex) => vertex < from, Infinity);
      addBridge(from, to);
      if (islandOf[to] !== NONE || reached.has(to)) break;
      reached.add((from = to));
    }
  }
  for (const vertex of sides) islandOf[vertex] = NONE;
}

/** Fills in `islandOf`. Returns the sorted vertices of each island, the shell's first. */
function findIslands(rings: number[][], islandOf: Int32Array): number[][] {
  const touching = new DisjointSets(rings.length);
  rings.forEach((ring, i) => {
    for (const vertex of ring) {
      if (islandOf[vertex] !== NONE) touching.join(i, islandOf[vertex]);
      islandOf[vertex] = i;
    }
  });
  const members: number[][] = rings.map(() => []);
  rings.forEach((ring, i) => ring.forEach((vertex) => members[touching.find(i)].push(vertex)));
  const islands = members.filter((island) => island.length > 0);
  for (const island of islands) {
    island.sort((first, second) => first - second);
    for (const vertex of island) islandOf[vertex] = island[0];
  }
  return islands;
}

function findStraightBridge(site: Site, island: number[]): [number, number] | null {
  const { islandOf, loose } = site;
  const step = Math.ceil(island.length / MOST_STARTS);
  for (let i = 0; i < island.length; i += step) {
    const from = island[i];
    const isTarget = (vertex: number): boolean => islandOf[vertex] !== NONE && islandOf[vertex] < island[0];
    const to = nearestInSight(site, from, isTarget, MOST_TARGETS, (vertex) => !loose.join(from, vertex));
    if (to !== NONE) return [from, to];
  }
  return null;
}

/** Tries the targets around `from`, nearest first, in ever wider disks. Gives up with `NONE` after `mostTries`. */
function nearestInSight(
  { vertices, walls, loose, size, firstReach }: Site,
  from: number,
  isTarget: (vertex: number) => boolean,
  mostTries: number,
  isAllowed: (vertex: number) => boolean = () => true,
): number {
  const tried = new Set<number>();
  const distanceTo = (vertex: number): number => squaredDistance(vertices, from, vertex);
  for (let reach = firstReach; ; reach *= 2) {
    const isLast = reach > 1.5 * size;
    const targets: number[] = [];
    const lines =
      mostTries === Infinity
        ? walls.near(from, reach).concat(loose.near(from, reach))
        : walls.near(from, reach);
    for (const { low, high } of lines) {
      if (isTarget(low) && (isLast || distanceTo(low) <= reach * reach)) targets.push(low);
      if (isTarget(high) && (isLast || distanceTo(high) <= reach * reach)) targets.push(high);
    }
    for (const to of targets.sort(
      (first, second) => distanceTo(first) - distanceTo(second) || first - second,
    )) {
      if (tried.has(to)) continue;
      if (!walls.block(from, to) && !loose.block(from, to) && isAllowed(to)) return to;
      if (tried.add(to).size >= mostTries) return NONE;
    }
    if (isLast) return NONE;
  }
}
