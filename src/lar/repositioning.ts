// Moves models and structs within their space, and between spaces.
import { type Affine, compose, isAffine, scaling, translation, widen } from "./affine.js";
import { boundingBox, type Box } from "./bounds.js";
import { expect, expectOptions, isIndex } from "./expect.js";
import { type Model, sealModel } from "./model.js";
import { checkExpandedSize, worldModel } from "./placement.js";
import { type Assembly, isStruct, type Struct, struct, type StructData, toAssembly } from "./struct.js";
import { type Point, subtract } from "./vectors.js";

/** A struct for a struct, and a model for a model. */
export type Like<Content extends Assembly> = Content extends StructData ? Struct : Model;

export type Side = "min" | "mid" | "max";

/** On one axis, puts the `side` of what is moved at the `to` side of the target. */
export interface Alignment {
  /** From 0, which is x. */
  readonly axis: number;
  readonly side: Side;
  /** By default the same side. */
  readonly to?: Side;
}

/** Applies maps, the last one first. */
export function transform<Content extends Assembly>(content: Content, ...maps: Affine[]): Like<Content> {
  const checked = toAssembly(content, "transform");
  expect(
    maps.length > 0 && maps.every(isAffine),
    "transform",
    "one or more affine maps after the model",
    maps,
  );
  const map = compose(...maps);
  const { dimension } = checked;
  expect(
    dimension === 0 || map.dimension === dimension,
    "transform",
    `a map of dimension ${dimension}`,
    map.dimension,
  );
  const moved = isStruct(checked)
    ? withItems(checked, [map, ...checked.items])
    : worldModel({ model: checked, map });
  return moved as Like<Content>;
}

/** Adds `count` coordinates, all 0. */
export function embed<Content extends Assembly>(content: Content, count = 1): Like<Content> {
  const checked = toAssembly(content, "embed");
  expect(isIndex(count, 1000), "embed", "a whole number of coordinates to add, below 1000", count);
  const zeros: number[] = Array(count).fill(0);
  const done = new Map<Model | Struct, Model | Struct>();
  function raise(item: Model | Struct): Model | Struct {
    const raised =
      done.get(item) ??
      (isStruct(item)
        ? withItems(
            item,
            item.items.map((inner) =>
              isAffine(inner) ? widen(inner, inner.dimension + count) : raise(inner),
            ),
          )
        : withPoints(item, count, (point) => [...point, ...zeros]));
    done.set(item, raised);
    return raised;
  }
  return raise(checked) as Like<Content>;
}

/** Drops the last `count` world coordinates. A struct keeps its names and nesting, with its maps applied. */
export function project<Content extends Assembly>(content: Content, count = 1): Like<Content> {
  const checked = toAssembly(content, "project");
  const { dimension } = checked;
  if (dimension === 0) return checked as Like<Content>;
  expect(isIndex(count, dimension), "project", `0 to ${dimension - 1} coordinates to drop`, count);
  checkExpandedSize(checked);
  // A map may mix the dropped coordinates into the others, so it cannot itself be projected.
  function lower(item: Model | Struct, outer: Affine | null): Model | Struct {
    if (!isStruct(item)) {
      return withPoints(worldModel({ model: item, map: outer }), -count, (point) =>
        point.slice(0, dimension - count),
      );
    }
    const items: (Model | Struct)[] = [];
    let map = outer;
    for (const inner of item.items) {
      if (isAffine(inner)) map = map ? compose(map, inner) : inner;
      else items.push(lower(inner, map));
    }
    return withItems(item, items);
  }
  return lower(checked, null) as Like<Content>;
}

/** Moves `content` so that its bounding box lines up with that of `target`. */
export function align<Content extends Assembly>(
  content: Content,
  target: Assembly,
  alignments: readonly Alignment[],
): Like<Content> {
  const [own, other] = [content, target].map((it) => boundingBox(toAssembly(it, "align")));
  expect(
    own !== null && other !== null,
    "align",
    "two models or structs with vertices",
    own ? target : content,
  );
  const dimension = own.min.length;
  expect(other.min.length === dimension, "align", `a target of dimension ${dimension}`, other.min.length);
  expect(Array.isArray(alignments), "align", "a list of { axis, side, to }", alignments);
  const offsets = own.min.map(() => 0);
  for (const alignment of alignments) {
    expectOptions("align", alignment, ["axis", "side", "to"]);
    const { axis, side, to = side } = alignment;
    expect(isIndex(axis, dimension), "align", `an axis from 0 to ${dimension - 1}`, axis);
    offsets[axis] = limitOf(other, axis, to) - limitOf(own, axis, side);
  }
  return transform(content, translation(offsets));
}

export interface FitOptions {
  /** Turn y the other way, as from an SVG's page to a plane with y up. */
  readonly flipY?: boolean;
}

/** Moves the least corner of the bounding box to the origin, and scales all axes alike to make its longest side 1. */
export function fitToUnitBox<Content extends Assembly>(
  content: Content,
  options: FitOptions = {},
): Like<Content> {
  expectOptions("fitToUnitBox", options, ["flipY"]);
  const box = boundingBox(toAssembly(content, "fitToUnitBox"));
  const side = box ? Math.max(...subtract(box.max, box.min)) : 0;
  expect(box !== null && side > 0, "fitToUnitBox", "a model or struct with two different vertices", content);
  const isFlipped = (axis: number): boolean => axis === 1 && options.flipY === true;
  return transform(
    content,
    scaling(box.min.map((_, axis) => (isFlipped(axis) ? -1 : 1) / side)),
    translation(box.min.map((least, axis) => -(isFlipped(axis) ? box.max[axis] : least))),
  );
}

function limitOf(box: Box, axis: number, side: Side): number {
  expect(["min", "mid", "max"].includes(side), "align", 'a side "min", "mid" or "max"', side);
  return side === "mid" ? (box.min[axis] + box.max[axis]) / 2 : box[side][axis];
}

function withItems({ name, category, number }: Struct, items: Struct["items"]): Struct {
  return struct(items, { name, category, number });
}

function withPoints(model: Model, added: number, change: (point: Point) => Point): Model {
  return sealModel(
    model.V.map(change),
    model.cells,
    model.dimension && model.dimension + added,
    model.cellDimension,
  );
}
