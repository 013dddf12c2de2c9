import { DisjointSets } from "../../arrangement/lists.js";
import { distance, vertexPoint } from "../../geometry/point.js";
import { SPECKS } from "../thresholds/index.js";
import type { Fabric } from "./fabric.js";

/** 1 for each edge of a small, curly or many-legged piece of line work that touches nothing else. */
export function findSpecks(fabric: Fabric): Uint8Array {
  const { edges, vertices } = fabric.arrangement;
  const pieces = new DisjointSets(vertices.length / 2);
  for (let half = 0; half < edges.length; half += 2) pieces.absorb(edges[half], edges[half + 1]);
  const reaches = new Float64Array(vertices.length / 2);
  const isWall = new Uint8Array(reaches.length);
  for (let half = 0; half < edges.length; half++) {
    const root = pieces.find(edges[half]);
    const origin = vertexPoint(vertices, root);
    reaches[root] = Math.max(reaches[root], distance(origin, fabric.pointOf(half)));
    if (fabric.facesWall(half)) isWall[root] = 1;
  }
  const counts = new Int32Array(reaches.length);
  for (let half = 0; half < edges.length; half += 2) counts[pieces.find(edges[half])]++;
  return new Uint8Array(fabric.edgeCount).map((_, edge) => {
    const root = pieces.find(edges[2 * edge]);
    const isPier = counts[root] === 1 || (isWall[root] && counts[root] <= SPECKS.mostPierEdges);
    return Number(reaches[root] < SPECKS.size * fabric.door && !isPier);
  });
}
