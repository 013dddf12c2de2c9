import { type Arrangement, EdgeKind, NONE } from "../arrangement.js";
import { groupByKey } from "../lists.js";
import { turnAt } from "../predicates.js";
import { vertexStars } from "../topology/stars.js";
import { SweepLine } from "../topology/sweep.js";

/** Cell `c` has triangles `starts[c]` up to `starts[c + 1]`, each three of `vertices`. */
export interface Triangles {
  readonly starts: Int32Array;
  readonly vertices: Int32Array;
}

/** A vertex on the border between the triangles made so far and the rest of a cell. */
interface Link {
  readonly vertex: number;
  left: Link | null;
  right: Link | null;
}

/** That border, across one span of the sweep line inside a cell. */
interface Front {
  readonly cell: number;
  first: Link;
  last: Link;
  /** The link that the line passed last. Any new vertex in the span can see it. */
  newest: Link;
}

/**
 * Triangulates every cell in one sweep. Triangles are exactly positive and use every vertex of the
 * rings, so those of neighbouring cells fit without T-junctions. They may be thin.
 *
 *        first           last
 *          |\            /|        A new vertex joins the front of each span beside it, and
 *          | o--newest--o |        takes the triangles that it can see. A vertex inside a span
 *     ~~~~~|~~~~~~~v~~~~~~|~~~~~   first divides the front at `newest`.
 */
export function triangulateCells(arrangement: Arrangement): Triangles {
  const { vertices, edgeKinds, halfEdgeCells } = arrangement;
  const { starts, halfEdges } = vertexStars(arrangement);
  const line = new SweepLine(arrangement);
  /** The front to the right of each edge on the line, where there is a cell. */
  const fronts = new Map<number, Front>();
  const corners: number[] = [];
  const cells: number[] = [];

  function addTriangle(cell: number, a: number, b: number, c: number): boolean {
    if (turnAt(vertices, a, b, c) <= 0) return false;
    corners.push(a, b, c);
    cells.push(cell);
    return true;
  }

  function append(front: Front, vertex: number): void {
    let left = front.last;
    while (left.left && addTriangle(front.cell, left.left.vertex, left.vertex, vertex)) left = left.left;
    front.newest = front.last = left.right = { vertex, left, right: null };
  }

  function prepend(front: Front, vertex: number): void {
    let right = front.first;
    while (right.right && addTriangle(front.cell, vertex, right.vertex, right.right.vertex))
      right = right.right;
    front.newest = front.first = right.left = { vertex, left: null, right };
  }

  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    const beginning: number[] = [];
    let endingCount = 0;
    for (let i = starts[vertex + 1] - 1; i >= starts[vertex]; i--) {
      if (edgeKinds[halfEdges[i] >> 1] !== EdgeKind.boundary) continue;
      if (halfEdges[i] & 1) endingCount++;
      else beginning.push(halfEdges[i] >> 1);
    }
    if (endingCount + beginning.length === 0) continue;

    const place = line.placeOf(vertex);
    const left = place > 0 ? fronts.get(line.at(place - 1)) : undefined;
    let right = left && endingCount === 0 ? divide(left) : undefined;
    for (let i = 0; i < endingCount; i++) {
      // The span between two edges that end here closes.
      if (right) append(right, vertex);
      right = fronts.get(line.at(place + i));
      fronts.delete(line.at(place + i));
    }
    if (left) append(left, vertex);
    if (right) prepend(right, vertex);
    if (left && right && beginning.length === 0) merge(left, right);

    line.remove(place, endingCount);
    beginning.forEach((edge, i) => {
      line.insert(place + i, edge);
      const cell = halfEdgeCells[2 * edge + 1];
      if (cell !== NONE)
        fronts.set(edge, right && i === beginning.length - 1 ? right : newFront(cell, vertex));
    });
  }
  return groupByCell(corners, cells, arrangement.cellAreas.length);
}

function newFront(cell: number, vertex: number): Front {
  const link = { vertex, left: null, right: null };
  return { cell, first: link, last: link, newest: link };
}

/** Ends `front` at its newest link, and returns the part from there on. */
function divide(front: Front): Front {
  const { newest } = front;
  const rest = newFront(front.cell, newest.vertex);
  if (newest.right) {
    rest.first.right = newest.right;
    newest.right.left = rest.first;
    rest.last = front.last;
  }
  newest.right = null;
  front.last = newest;
  return rest;
}

/** Extends `left` by `right`, which begins at the vertex where `left` ends. */
function merge(left: Front, right: Front): void {
  const following = right.first.right!;
  left.last.right = following;
  following.left = left.last;
  left.last = right.last;
}

function groupByCell(corners: number[], cells: number[], cellCount: number): Triangles {
  const { starts, items } = groupByKey(Int32Array.from(cells), cellCount);
  const vertices = new Int32Array(corners.length).map(
    (_, i) => corners[3 * items[Math.floor(i / 3)] + (i % 3)],
  );
  return { starts, vertices };
}
