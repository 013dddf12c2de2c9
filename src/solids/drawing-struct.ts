import { fromAffine2d } from "../lar/affine.js";
import { type Affine2d, apply2d, IDENTITY_2D, invert2d, multiply2d } from "../geometry/affine2d.js";
import { expect } from "../lar/expect.js";
import { type Model, sealModel } from "../lar/model.js";
import { type Struct, struct, type StructItem } from "../lar/struct.js";
import { mergeNearVertices } from "../lar/weld.js";
import type { Drawing, Shape } from "../svg/drawing.js";

/**
 * A struct for each group and `use` that draws something, with its name, its first class as category,
 * and its transform as first item. Each shape is a model of edges. World coordinates are user units, y down.
 */
export function drawingStruct(drawing: Drawing): Struct {
  expect(drawing?.groups !== undefined, "drawingStruct", "a drawing, such as plan.drawing", drawing);
  const { groups, shapes, segments } = drawing;
  const toRoot: Affine2d[] = [];
  const lists = groups.map(({ parent, transform }): StructItem[] => {
    toRoot.push(multiply2d(toRoot[parent] ?? IDENTITY_2D, transform));
    return transform.every((entry, k) => entry === IDENTITY_2D[k]) ? [] : [fromAffine2d(transform)];
  });
  const labels = (group: number): Pick<Struct, "name" | "category"> => ({
    name: groups[group].name,
    category: groups[group].classes.at(0) ?? null,
  });

  const listed = new Set([0]);
  for (const shape of shapes) {
    const toLocal = invert2d(toRoot[shape.group]);
    if (toLocal === null || shape.firstSegment === shape.endSegment) continue;
    lists[shape.group].push(edgesOf(shape, segments, toLocal));
    for (let group = shape.group; !listed.has(group); group = groups[group].parent) {
      listed.add(group);
      lists[groups[group].parent].push({ ...labels(group), items: lists[group] });
    }
  }
  return groups.length > 0 ? struct(lists[0], labels(0)) : struct([]);
}

function edgesOf({ firstSegment, endSegment }: Shape, segments: Float64Array, toLocal: Affine2d): Model {
  const V: number[][] = [];
  const cells: number[][] = [];
  for (let i = 4 * firstSegment; i < 4 * endSegment; i += 4) {
    cells.push([V.length, V.length + 1]);
    V.push(
      apply2d(toLocal, segments[i], segments[i + 1]),
      apply2d(toLocal, segments[i + 2], segments[i + 3]),
    );
  }
  return mergeNearVertices(sealModel(V, cells, 2, 1), { tolerance: 0 }, "drawingStruct");
}
