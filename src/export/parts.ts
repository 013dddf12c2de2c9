import { LimitError } from "../errors.js";
import { type Cell, facetsOf, keepDistinct, keepOdd } from "../lar/cell-shapes.js";
import type { Model } from "../lar/model.js";
import { type Instance, labelled, type Placement, placementsOf } from "../lar/placement.js";
import type { Struct } from "../lar/struct.js";

/** Finding a cell's faces takes time exponential in its dimension. */
const HIGHEST_DRAWN = 6;

/** The models directly under one name, or one model that has no name above it. */
export interface Part {
  readonly name: string;
  readonly category: string | null;
  readonly number: number | null;
  /** The struct that gives it its name. */
  readonly instance: Instance | null;
  readonly placements: Placement[];
}

export function partsOf(content: Model | Struct): Part[] {
  const parts = new Map<Instance | Placement, Part>();
  for (const placement of placementsOf(content)) {
    if (placement.model.cells.length === 0) continue;
    const instance = labelled(placement.owner, "name");
    const key = instance ?? placement;
    if (!parts.has(key)) {
      parts.set(key, {
        name: instance?.struct.name ?? `Part ${parts.size + 1}`,
        category: categoryOf(placement),
        number: (instance ?? placement.owner)?.struct.number ?? null,
        instance,
        placements: [],
      });
    }
    parts.get(key)!.placements.push(placement);
  }
  return [...parts.values()];
}

export function categoryOf({ owner }: Placement): string | null {
  return labelled(owner, "category")?.struct.category ?? null;
}

/** The faces that show of a set of cells: of solids, those on the boundary. Edges and points stand for themselves. */
export function visibleCells(cells: readonly Cell[], dimension: number): readonly Cell[] {
  if (dimension > HIGHEST_DRAWN) {
    throw new LimitError(`Cells of dimension ${dimension} cannot be drawn: the limit is ${HIGHEST_DRAWN}.`);
  }
  let visible = cells;
  for (let level = dimension; level > 2; level--) {
    const facets = visible.flatMap((cell) => facetsOf(cell, level));
    if (visible.length === 1) visible = facets;
    else visible = level === dimension ? keepOdd(facets) : keepDistinct(facets);
  }
  return visible;
}
