import { directionOf, distanceTo, type Line, nearestOn } from "../../geometry/line.js";
import { cross, distance, dot, inFrame, minus, towards } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { SEALS } from "../thresholds/index.js";
import { type Border, type Fabric } from "./fabric.js";
import { findSpecks } from "./specks.js";

/** Short virtual lines that join free ends to what they nearly meet, and cap walls whose ends were left open. */
export function sealCracks(fabric: Fabric, isKept: (border: Border) => boolean): Border[] {
  const { edges, vertices } = fabric.arrangement;
  const { door } = fabric;
  const specks = findSpecks(fabric);
  const degrees = new Int32Array(vertices.length / 2);
  const lines: (Line & { edge: number })[] = [];
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    if (specks[edge] || !fabric.someBorder(edge, isKept)) continue;
    lines.push({ from: fabric.pointOf(2 * edge), to: fabric.pointOf(2 * edge + 1), edge });
    degrees[edges[2 * edge]]++;
    degrees[edges[2 * edge + 1]]++;
  }
  const loose = lines.flatMap(({ edge }) =>
    [2 * edge, 2 * edge + 1]
      .filter((half) => degrees[edges[half ^ 1]] === 1)
      .map((half) => ({ ...fabric.lineOf(half), edge })),
  );
  if (loose.length === 0) return [];

  const [index, looseIndex] = [new LineIndex(lines), new LineIndex(loose)];
  return loose.flatMap((line) => {
    const from = line.to;
    const direction = directionOf(line);
    const isAhead = (other: Line): boolean =>
      dot(direction, towards(from, nearestOn(other, from))) > SEALS.ahead;
    const isTwin = (other: Line): boolean =>
      dot(direction, directionOf(other)) > Math.cos(SEALS.twinAngle) &&
      distance(other.to, from) < SEALS.openJamb * door &&
      Math.abs(inFrame(from, direction, other.to)[0]) < SEALS.crack * door;
    const near = index.nearest(
      from,
      SEALS.crack * door,
      (other) => distanceTo(other, from) > 0 && isAhead(other),
    );
    const twin = looseIndex.nearest(from, SEALS.openJamb * door, (other) => other !== line && isTwin(other));
    const targets = [near && nearestOn(near, from), twin?.to].filter((to) => to !== undefined);
    return targets.map((to) => ({ from, to, isLight: fabric.isLight(line.edge) }));
  });
}

/** Short virtual lines across the hairline cracks between solid pieces of wall. */
export function joinSolids({ borders, door, arrangement }: Fabric): Border[] {
  const faces = borders.filter(({ solid }) => solid !== undefined);
  const index = new LineIndex(faces);
  return faces.flatMap(({ from, solid }) => {
    const other = index.nearest(from, SEALS.hairline * door, (it) => it.solid !== solid);
    if (!other || distanceTo(other, from) <= arrangement.tolerance) return [];
    const isBuried = cross(directionOf(other), minus(from, other.from)) > 0 && "figure" in other.solid!;
    return isBuried ? [] : [{ from, to: nearestOn(other, from) }];
  });
}
