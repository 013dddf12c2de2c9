import { type Cell, keepDistinct, keepOdd, renumberCell } from "./cell-shapes.js";
import { expect, expectOptions } from "./expect.js";
import { type Model, withCells } from "./model.js";
import { type Instance, labelled, type Placement, placementsOf, worldModel } from "./placement.js";
import { type Assembly, type Struct, toAssembly } from "./struct.js";
import type { Point } from "./vectors.js";
import { mergeNearVertices, type WeldOptions } from "./weld.js";

/** One use of a model in a struct. */
export interface PlacedModel {
  /** In world coordinates. */
  readonly model: Model;
  /** Of the innermost struct around it that has one. */
  readonly name: string | null;
  readonly category: string | null;
  /** The names of the structs around it, outermost first. */
  readonly path: readonly string[];
}

export interface SelectOptions {
  /** Structs of these categories are left out, with all that they hold. */
  readonly exclude?: readonly string[];
}

export interface FlattenOptions extends SelectOptions, WeldOptions {
  /** What becomes of cells that coincide: all stay (the default), one stays, or they go in pairs. */
  readonly doubled?: "keep" | "merge" | "cancel";
}

/** Every model of a struct, in order and in world coordinates. */
export function traverse(content: Assembly, options: SelectOptions = {}): PlacedModel[] {
  expectOptions("traverse", options, ["exclude"]);
  return select(toAssembly(content, "traverse"), options, "traverse").map((placement) => {
    const path = structsAround(placement.owner)
      .flatMap(({ name }) => name ?? [])
      .reverse();
    const category = labelled(placement.owner, "category")?.struct.category ?? null;
    return { model: worldModel(placement), name: path.at(-1) ?? null, category, path };
  });
}

/** One model with the cells of all a struct's models, over merged vertices. */
export function flatten(content: Assembly, options: FlattenOptions = {}): Model {
  expectOptions("flatten", options, ["tolerance", "doubled", "exclude"]);
  return flattenFor("flatten", content, options);
}

/** As `flatten`, with `where` to begin any error. */
export function flattenFor(where: string, content: Assembly, options: FlattenOptions): Model {
  const { doubled = "keep" } = options;
  expect(
    ["keep", "merge", "cancel"].includes(doubled),
    where,
    'doubled to be "keep", "merge" or "cancel"',
    doubled,
  );
  const checked = toAssembly(content, where);
  const placements = select(checked, options, where);
  const filled = placements.find(({ model }) => model.cells.length > 0) ?? placements.at(0);
  const cellDimension = filled?.model.cellDimension ?? 0;

  const V: Point[] = [];
  const cells: Cell[] = [];
  for (const placement of placements) {
    const model = worldModel(placement);
    const fits = model.cells.length === 0 || model.cellDimension === cellDimension;
    expect(fits, where, `all cells to have dimension ${cellDimension} like the first`, model.cellDimension);
    for (const cell of model.cells) cells.push(renumberCell(cell, (vertex) => vertex + V.length));
    for (const point of model.V) V.push(point);
  }
  const merged = mergeNearVertices({ V, cells, dimension: checked.dimension, cellDimension }, options, where);
  return doubled === "keep"
    ? merged
    : withCells(merged, (doubled === "merge" ? keepDistinct : keepOdd)(merged.cells));
}

function select(content: Model | Struct, { exclude = [] }: SelectOptions, where: string): Placement[] {
  const areNames = Array.isArray(exclude) && exclude.every((name) => typeof name === "string");
  expect(areNames, where, "exclude to be a list of categories", exclude);
  return placementsOf(content).filter(
    ({ owner }) =>
      !structsAround(owner).some(({ category }) => category !== null && exclude.includes(category)),
  );
}

/** Innermost first. */
function structsAround(owner: Instance | null): Struct[] {
  const structs: Struct[] = [];
  for (let instance = owner; instance; instance = instance.parent) structs.push(instance.struct);
  return structs;
}
