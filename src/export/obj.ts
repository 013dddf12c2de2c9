import type { Model } from "../lar/model.js";
import { labelled } from "../lar/placement.js";
import type { Struct } from "../lar/struct.js";
import { meshOfParts } from "./mesh.js";
import { type Part, partsOf } from "./parts.js";

/** Wavefront OBJ, z up, with an object for each part. */
export function writeObj(content: Model | Struct): string {
  const parts = partsOf(content);
  const mesh = meshOfParts(parts, false);
  const { positions, pointStarts, triangles, triangleStarts, lines, lineStarts } = mesh;
  const objects = parts.map((part, p) => {
    const rows = [`o ${objectName(part)}`];
    for (let i = 3 * pointStarts[p]; i < 3 * pointStarts[p + 1]; i += 3) {
      rows.push(`v ${positions[i]} ${positions[i + 1]} ${positions[i + 2]}`);
    }
    for (let i = 3 * triangleStarts[p]; i < 3 * triangleStarts[p + 1]; i += 3) {
      rows.push(`f ${triangles[i] + 1} ${triangles[i + 1] + 1} ${triangles[i + 2] + 1}`);
    }
    for (let i = 2 * lineStarts[p]; i < 2 * lineStarts[p + 1]; i += 2) {
      rows.push(`l ${lines[i] + 1} ${lines[i + 1] + 1}`);
    }
    if (part.placements.every(({ model }) => model.cellDimension === 0)) {
      for (let point = pointStarts[p]; point < pointStarts[p + 1]; point++) rows.push(`p ${point + 1}`);
    }
    return `${rows.join("\n")}\n`;
  });
  return `# Plan Cells. The z axis points up.\n${objects.join("")}`;
}

/** OBJ has no nesting and no quoting: a name is the path below the root, as one word that cannot start a comment or join lines. */
function objectName({ name, instance }: Part): string {
  const names = [name];
  for (let up = labelled(instance?.parent ?? null, "name"); up?.parent; up = labelled(up.parent, "name")) {
    names.unshift(up.struct.name!);
  }
  return names.join("/").replace(/[\s\p{Control}#\\]+/gu, "_") || "_";
}
