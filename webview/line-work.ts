// The geometry of a scene's edges, and their links to the source.
import { boxAround } from "../src/geometry/box.js";
import { nearestOn } from "../src/geometry/line.js";
import { distance, type Point } from "../src/geometry/point.js";
import type { LineWork, Span } from "../src/scene/scene.js";
import { BoxIndex, perObject } from "./box-index.js";

/** Four numbers for each edge. */
export const edgeCoordinates = perObject(({ vertices, edges }: LineWork) => {
  const segments = new Float64Array(2 * edges.length);
  edges.forEach((vertex, i) => {
    segments[2 * i] = vertices[2 * vertex];
    segments[2 * i + 1] = vertices[2 * vertex + 1];
  });
  return segments;
});

export const edgeIndex = perObject((lineWork: LineWork) => {
  const boxes = edgeCoordinates(lineWork).slice();
  // An edge runs down the page, so only its x can be out of order.
  for (let i = 0; i < boxes.length; i += 4)
    if (boxes[i] > boxes[i + 2]) [boxes[i], boxes[i + 2]] = [boxes[i + 2], boxes[i]];
  return new BoxIndex(boxes);
});

/** The nearest edge within `reach`, and the nearest point on it. */
export function edgeNear(
  lineWork: LineWork,
  point: Point,
  reach: number,
): { edge: number; at: Point } | undefined {
  const segments = edgeCoordinates(lineWork);
  let nearest;
  for (const edge of edgeIndex(lineWork).search(boxAround([point], reach))) {
    const [x1, y1, x2, y2] = segments.subarray(4 * edge, 4 * edge + 4);
    const at = nearestOn({ from: [x1, y1], to: [x2, y2] }, point);
    if (distance(at, point) <= reach) [reach, nearest] = [distance(at, point), { edge, at }];
  }
  return nearest;
}

/** The nearest corner within `reach`, else the nearest point on a line, else the point itself. */
export function snap(lineWork: LineWork, point: Point, reach: number): Point {
  const near = edgeNear(lineWork, point, reach);
  if (!near) return point;
  const [x1, y1, x2, y2] = edgeCoordinates(lineWork).subarray(4 * near.edge, 4 * near.edge + 4);
  const corner: Point = distance([x1, y1], point) < distance([x2, y2], point) ? [x1, y1] : [x2, y2];
  return distance(corner, point) <= reach ? corner : near.at;
}

/** The element that drew an edge: the one on top, where several did. */
export function edgeSpan({ shapeStarts, shapes, shapeSpans }: LineWork, edge: number): Span {
  const shape = shapes.subarray(shapeStarts[edge], shapeStarts[edge + 1]).reduce((a, b) => Math.max(a, b));
  const [line, character, endLine, endCharacter] = shapeSpans.subarray(8 * shape, 8 * shape + 4);
  return [line, character, endLine, endCharacter];
}

/** The edges drawn by the elements that a caret is in, or that a selection covers any of. */
export function edgesOfSpan({ edgeKinds, shapeStarts, shapes, shapeSpans }: LineWork, span: Span): number[] {
  const [line, character, endLine, endCharacter] = span;
  const isCaret = line === endLine && character === endCharacter;
  const touches = (i: number): boolean => {
    const fromStart = endLine - shapeSpans[i] || endCharacter - shapeSpans[i + 1];
    const toEnd = shapeSpans[i + 2] - line || shapeSpans[i + 3] - character;
    return isCaret ? fromStart >= 0 && toEnd >= 0 : fromStart > 0 && toEnd > 0;
  };
  const edges = [];
  for (let edge = 0; edge < edgeKinds.length; edge++) {
    let i = shapeStarts[edge];
    while (i < shapeStarts[edge + 1] && !touches(8 * shapes[i]) && !touches(8 * shapes[i] + 4)) i++;
    if (i < shapeStarts[edge + 1]) edges.push(edge);
  }
  return edges;
}
