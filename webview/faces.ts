// The geometry of a scene's faces.
import { type Box, boxAround } from "../src/geometry/box.js";
import { type Point, vertexPoint } from "../src/geometry/point.js";
import { type Polygon, polygonHolds } from "../src/geometry/polygon.js";
import type { Faces } from "../src/scene/scene.js";
import { BoxIndex, perObject } from "./box-index.js";

export const faceIndex = perObject(({ vertices, faceRingStarts, ringStarts, ringVertices, areas }: Faces) => {
  const boxes = new Float64Array(4 * areas.length);
  for (let face = 0; face < areas.length; face++) {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = ringStarts[faceRingStarts[face]]; i < ringStarts[faceRingStarts[face] + 1]; i++) {
      left = Math.min(left, vertices[2 * ringVertices[i]]);
      right = Math.max(right, vertices[2 * ringVertices[i]]);
      top = Math.min(top, vertices[2 * ringVertices[i] + 1]);
      bottom = Math.max(bottom, vertices[2 * ringVertices[i] + 1]);
    }
    boxes.set([left, top, right, bottom], 4 * face);
  }
  return new BoxIndex(boxes);
});

export function faceLabel({ labels }: Faces, face: number): Point {
  return [labels[2 * face], labels[2 * face + 1]];
}

export function faceCentre(faces: Faces, face: number): Point {
  const { boxes } = faceIndex(faces);
  return [(boxes[4 * face] + boxes[4 * face + 2]) / 2, (boxes[4 * face + 1] + boxes[4 * face + 3]) / 2];
}

export function facesBox(faces: Faces, chosen: Iterable<number>): Box {
  const { boxes } = faceIndex(faces);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const face of chosen) {
    [left, top] = [Math.min(left, boxes[4 * face]), Math.min(top, boxes[4 * face + 1])];
    [right, bottom] = [Math.max(right, boxes[4 * face + 2]), Math.max(bottom, boxes[4 * face + 3])];
  }
  return [left, top, right - left, bottom - top];
}

export function holeCount({ faceRingStarts }: Faces, face: number): number {
  return faceRingStarts[face + 1] - faceRingStarts[face] - 1;
}

/** Exploding shrinks each face about its centre, which is the same as moving them apart and zooming out. */
export function shrinkage(explode: number): number {
  return 1 / (1 + explode);
}

export function shrunkPoint(faces: Faces, face: number, [x, y]: Point, shrink: number): Point {
  if (shrink === 1) return [x, y];
  const [centreX, centreY] = faceCentre(faces, face);
  return [centreX + (x - centreX) * shrink, centreY + (y - centreY) * shrink];
}

export function faceAt(faces: Faces, point: Point, shrink = 1): number | undefined {
  return faceIndex(faces)
    .search(boxAround([point]))
    .sort((first, second) => faces.areas[first] - faces.areas[second])
    .find((face) => polygonHolds(polygonOf(faces, face), shrunkPoint(faces, face, point, 1 / shrink)));
}

function polygonOf({ vertices, faceRingStarts, ringStarts, ringVertices }: Faces, face: number): Polygon {
  return Array.from(ringStarts.subarray(faceRingStarts[face], faceRingStarts[face + 1]), (start, i) =>
    Array.from(ringVertices.subarray(start, ringStarts[faceRingStarts[face] + i + 1]), (vertex) =>
      vertexPoint(vertices, vertex),
    ),
  );
}

/** The boundary of a chain, mod 2: the sides that just one of its faces has, four numbers each. */
export function chainOutline(faces: Faces, chain: Iterable<number>): Float64Array {
  const { vertices } = faces;
  const count = vertices.length / 2;
  const sides = new Set<number>();
  for (const face of chain) {
    forEachSide(faces, face, (from, to) => {
      const side = Math.min(from, to) * count + Math.max(from, to);
      if (!sides.delete(side)) sides.add(side);
    });
  }
  const outline = new Float64Array(4 * sides.size);
  let filled = 0;
  for (const side of sides) {
    for (const vertex of [Math.floor(side / count), side % count]) {
      outline[filled++] = vertices[2 * vertex];
      outline[filled++] = vertices[2 * vertex + 1];
    }
  }
  return outline;
}

function forEachSide(
  { faceRingStarts, ringStarts, ringVertices }: Faces,
  face: number,
  visit: (from: number, to: number) => void,
): void {
  for (let ring = faceRingStarts[face]; ring < faceRingStarts[face + 1]; ring++) {
    for (let i = ringStarts[ring], last = ringStarts[ring + 1] - 1; i < ringStarts[ring + 1]; last = i++)
      visit(ringVertices[last], ringVertices[i]);
  }
}
