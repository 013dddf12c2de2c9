import { NONE } from "../arrangement.js";
import { squaredDistance } from "../distances.js";
import { sequence } from "../lists.js";

/**
 * Takes the `members` in order. Each joins the nearest leader within its radius, or else becomes a
 * leader; the first `fixedCount` always lead. Returns the leader of every vertex.
 *
 * Only leaders attract, so no vertex moves further than its radius, however long a chain of near
 * vertices is.
 */
export function chooseLeaders(
  vertices: Float64Array,
  members: readonly number[],
  radiusOf: (vertex: number) => number,
  fixedCount = 0,
): Int32Array {
  const leaders = sequence(vertices.length / 2);
  // Squares twice the radius wide put every neighbour in one of four.
  const side = 2 * members.reduce((largest, vertex) => Math.max(largest, radiusOf(vertex)), 0);
  const mask = 2 ** Math.ceil(Math.log2(2 * members.length + 1)) - 1;
  const firstInSlot = new Int32Array(mask + 1).fill(NONE);
  const nextInSlot = new Int32Array(members.length);

  members.forEach((vertex, member) => {
    const x = vertices[2 * vertex] / side;
    const y = vertices[2 * vertex + 1] / side;
    let nearest = radiusOf(vertex) ** 2;
    for (let corner = 0; corner < 4 && member >= fixedCount; corner++) {
      const slot = hashSquare(x + (corner & 1) - 0.5, y + (corner >> 1) - 0.5) & mask;
      for (let other = firstInSlot[slot]; other !== NONE; other = nextInSlot[other]) {
        const distance = squaredDistance(vertices, vertex, members[other]);
        if (distance > nearest) continue;
        nearest = distance;
        leaders[vertex] = members[other];
      }
    }
    if (leaders[vertex] !== vertex) return;
    const slot = hashSquare(x, y) & mask;
    nextInSlot[member] = firstInSlot[slot];
    firstInSlot[slot] = member;
  });
  return leaders;
}

function hashSquare(x: number, y: number): number {
  const mixed = Math.imul(Math.floor(x), 0x9e3779b1) ^ Math.imul(Math.floor(y), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}
