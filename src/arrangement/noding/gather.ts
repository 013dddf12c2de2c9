import { NONE } from "../arrangement.js";
import { passesNear } from "../distances.js";
import { type Groups, groupByKey } from "../lists.js";
import { type ContactQuery, type Contacts, EdgeFlag } from "../search/contacts.js";
import { sortGroups, sortPoints } from "../sort.js";

/**
 * Where several crowded edges pass through one place, as far as rounding can tell, moves all their
 * crossings to one point. Returns whether any moved. Otherwise n such edges would make a knot of
 * n² specks, which at shallow angles lie too far apart to merge by distance.
 *
 * The steepest crossing is the surest, so it goes first. From it the search spreads along each
 * edge to the next crossings, for as long as their other edges pass the point too.
 */
export function gatherCrossings(
  query: ContactQuery,
  { crossings, crossingEdges, edgeFlags }: Contacts,
): boolean {
  const { vertices, edges } = query.graph;
  // A side is a crossing as seen from one of its edges: side `s` is on `crossingEdges[s]`.
  const crowdedSides = crossingEdges.map((edge, side) =>
    edgeFlags[edge] & edgeFlags[crossingEdges[side ^ 1]] & EdgeFlag.crowded ? edge : NONE,
  );
  const sides = sortSides(query, crossings, crowdedSides);
  const placeOf = new Int32Array(crossingEdges.length);
  sides.items.forEach((side, place) => (placeOf[side] = place));
  const isTaken = new Uint8Array(crossings.length / 2);
  const gatheredBy = new Int32Array(edgeFlags.length).fill(NONE);
  let hasMoved = false;

  for (const first of steepestFirst(query, crowdedSides, sides.items)) {
    if (isTaken[first]) continue;
    isTaken[first] = 1;
    const x = crossings[2 * first];
    const y = crossings[2 * first + 1];
    const pending = [2 * first, 2 * first + 1];
    for (const side of pending) gatheredBy[crossingEdges[side]] = first;

    for (const from of pending) {
      const edge = crossingEdges[from];
      for (const step of [-1, 1]) {
        for (
          let place = placeOf[from] + step;
          place >= sides.starts[edge] && place < sides.starts[edge + 1];
          place += step
        ) {
          const across = sides.items[place] ^ 1;
          const other = crossingEdges[across];
          if (gatheredBy[other] !== first) {
            if (
              isTaken[across >> 1] ||
              !passesNear(vertices, edges[2 * other], edges[2 * other + 1], x, y, query.snap / 2)
            )
              break;
            gatheredBy[other] = first;
            pending.push(across);
          }
          if (isTaken[across >> 1]) continue;
          isTaken[across >> 1] = 1;
          if (crossings[across & ~1] === x && crossings[across | 1] === y) continue;
          crossings[across & ~1] = x;
          crossings[across | 1] = y;
          edgeFlags[edge] |= EdgeFlag.bent;
          edgeFlags[other] |= EdgeFlag.bent;
          hasMoved = true;
        }
      }
    }
  }
  return hasMoved;
}

/** The sides on each edge, in order along it. */
function sortSides(
  { graph: { vertices, edges } }: ContactQuery,
  crossings: Float64Array,
  sideEdges: Int32Array,
): Groups {
  const sides = groupByKey(sideEdges, edges.length / 2);
  const keys = new Float64Array(2 * sideEdges.length);
  for (const side of sides.items) {
    const low = 2 * edges[2 * sideEdges[side]];
    const high = 2 * edges[2 * sideEdges[side] + 1];
    keys[2 * side] = sideEdges[side ^ 1];
    keys[2 * side + 1] =
      (crossings[side & ~1] - vertices[low]) * (vertices[high] - vertices[low]) +
      (crossings[side | 1] - vertices[low + 1]) * (vertices[high + 1] - vertices[low + 1]);
  }
  sortGroups(keys, sides.items, sides.starts);
  return sides;
}

/** The crossings of the given sides by falling sine of their angle, and else in the order given. */
function steepestFirst(
  { graph: { vertices, edges } }: ContactQuery,
  sideEdges: Int32Array,
  sides: Int32Array,
): Int32Array {
  const span = (side: number, axis: number): number =>
    vertices[2 * edges[2 * sideEdges[side] + 1] + axis] - vertices[2 * edges[2 * sideEdges[side]] + axis];
  const length = (side: number): number => Math.abs(span(side, 0)) + Math.abs(span(side, 1));
  const firstSides = sides.filter((side) => side % 2 === 0);
  const keys = new Float64Array(2 * firstSides.length);
  firstSides.forEach((side, i) => {
    const skew = span(side, 0) * span(side + 1, 1) - span(side, 1) * span(side + 1, 0);
    keys[2 * i + 1] = -Math.abs(skew) / length(side) / length(side + 1) || 0;
  });
  return sortPoints(keys).map((i) => firstSides[i] >> 1);
}
