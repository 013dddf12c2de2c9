import { LimitError } from "../errors.js";
import { type Affine, compose, isAffine, mapPoint, mirrors } from "./affine.js";
import { reverseCell } from "./cell-shapes.js";
import { type Model, sealModel } from "./model.js";
import { isStruct, type Struct } from "./struct.js";

/** A short struct can repeat its contents exponentially often, so its size is counted before it is walked. */
const MAX_EXPANDED_SIZE = 20_000_000;

/** One use of a struct. A struct that is listed twice has two. */
export interface Instance {
  readonly struct: Struct;
  readonly parent: Instance | null;
}

/** One use of a model. */
export interface Placement {
  readonly model: Model;
  /** To world coordinates; null where no map applies. */
  readonly map: Affine | null;
  readonly owner: Instance | null;
}

/** Every use of a model, in the order of the lists. */
export function placementsOf(root: Model | Struct): Placement[] {
  checkExpandedSize(root);
  const placements: Placement[] = [];
  function visit(item: Model | Struct, outer: Affine | null, owner: Instance | null): void {
    if (!isStruct(item)) return void placements.push({ model: item, map: outer, owner });
    const instance = { struct: item, parent: owner };
    let map = outer;
    for (const inner of item.items) {
      if (isAffine(inner)) map = map ? compose(map, inner) : inner;
      else visit(inner, map, instance);
    }
  }
  visit(root, null, null);
  return placements;
}

/** Under a mirror, solids stay positive and their boundaries still face outwards. */
export function worldModel({ model, map }: Pick<Placement, "model" | "map">): Model {
  if (map === null) return model;
  const { dimension, cellDimension } = model;
  const isReversed = cellDimension >= dimension - 1 && mirrors(map);
  const cells = isReversed ? model.cells.map((cell) => reverseCell(cell, cellDimension)) : model.cells;
  const V = model.V.map((point) => mapPoint(map, point));
  return sealModel(V, cells, dimension, cellDimension);
}

/** The innermost instance, from `instance` outwards, whose struct has the label. */
export function labelled(instance: Instance | null, label: "name" | "category"): Instance | null {
  while (instance && instance.struct[label] === null) instance = instance.parent;
  return instance;
}

export function checkExpandedSize(root: Model | Struct): void {
  const sizes = new Map<Struct, number>();
  function sizeOf(item: Model | Affine | Struct): number {
    if (isAffine(item)) return 1;
    if (!isStruct(item)) return 1 + item.V.length + item.cells.length;
    if (!sizes.has(item))
      sizes.set(
        item,
        item.items.reduce((sum, inner) => sum + sizeOf(inner), 1),
      );
    return sizes.get(item)!;
  }
  if (sizeOf(root) <= MAX_EXPANDED_SIZE) return;
  const limit = MAX_EXPANDED_SIZE.toLocaleString("en");
  throw new LimitError(
    `With its repeats written out, the model has more than ${limit} vertices, cells and items.`,
  );
}
