import { type Affine, affine } from "./affine.js";
import { expect, expectOptions, isIndex, isRecord, unexpected } from "./expect.js";
import { isModelData, type Model, type ModelData, toModel } from "./model.js";

export const MAX_STRUCT_DEPTH = 1000;

/** An immutable list of models, maps and other structs. A map applies to what follows it in the same list. */
export interface Struct {
  readonly name: string | null;
  readonly category: string | null;
  /** Such as the number of the cell or room that it was made from. */
  readonly number: number | null;
  readonly items: readonly (Model | Affine | Struct)[];
  /** Of the space that all its items share. 0 when it holds nothing. */
  readonly dimension: number;
}

export interface StructOptions {
  readonly name?: string | null;
  readonly category?: string | null;
  readonly number?: number | null;
}

export interface StructData extends StructOptions {
  readonly items: readonly StructItem[];
}

/** A nested list is a struct with no name. */
export type StructItem = ModelData | Pick<Affine, "matrix"> | StructData | readonly StructItem[];

/** A model or a struct, made by this library or written as plain data. */
export type Assembly = ModelData | StructData;

/** How many levels each checked struct has. */
const depths = new WeakMap<object, number>();

export function struct(items: readonly StructItem[], options: StructOptions = {}): Struct {
  expect(Array.isArray(items), "struct", "a list of models, maps and structs", items);
  expectOptions("struct", options, ["name", "category", "number"]);
  return toStruct({ ...options, items }, "struct");
}

export function isStruct(value: unknown): value is Struct {
  return isRecord(value) && Array.isArray(value.items);
}

/** Checks either kind of assembly, with `where` to begin any error. */
export function toAssembly(value: Assembly, where: string): Model | Struct {
  if (isModelData(value)) return toModel(value, where);
  expect(isStruct(value), where, "a model or a struct", value);
  return toStruct(value, where);
}

function toStruct(root: StructData, where: string): Struct {
  const converted = new Map<object, Model | Struct>();
  const open = new Set<object>();

  function convertItem(item: StructItem, place: string): Model | Affine | Struct {
    if (depths.has(item)) return item as Struct;
    if (isRecord(item) && "matrix" in item) return affine(item.matrix as Affine["matrix"]);
    if (!converted.has(item)) {
      if (isModelData(item)) converted.set(item, toModel(item, `${where}, ${place}`));
      else if (Array.isArray(item)) converted.set(item, convertStruct({ items: item }));
      else if (isStruct(item)) converted.set(item, convertStruct(item));
      else throw unexpected(where, `${place} to be a model, a map or a struct`, item);
    }
    return converted.get(item)!;
  }

  function convertStruct({ items: data, name = null, category = null, number = null }: StructData): Struct {
    for (const text of [name, category]) {
      expect(text === null || typeof text === "string", where, "a name or category to be text", text);
    }
    expect(number === null || isIndex(number, Infinity), where, "number to be a whole number", number);
    const within = name === null ? "" : ` of "${name}"`;
    if (open.has(data))
      throw new TypeError(`${where}: expected no cycle, but the list${within} contains itself.`);
    checkDepth(open.add(data).size, where);
    const items = Array.from(data, (item, index) => convertItem(item, `item ${index}${within}`));
    open.delete(data);

    const dimension = commonDimension(items, where, within);
    const result = Object.freeze({ name, category, number, items: Object.freeze(items), dimension });
    const depth = 1 + items.reduce((deepest, item) => Math.max(deepest, depths.get(item) ?? 0), 0);
    checkDepth(depth, where);
    depths.set(result, depth);
    return result;
  }

  return depths.has(root) ? (root as Struct) : convertStruct(root);
}

function checkDepth(depth: number, where: string): void {
  expect(depth <= MAX_STRUCT_DEPTH, where, `at most ${MAX_STRUCT_DEPTH} levels of nesting`, depth);
}

function commonDimension(items: Struct["items"], where: string, within: string): number {
  const dimension = items.find((item) => item.dimension > 0)?.dimension ?? 0;
  const odd = items.findIndex((item) => item.dimension > 0 && item.dimension !== dimension);
  if (odd < 0) return dimension;
  throw new RangeError(
    `${where}: expected item ${odd}${within} to have dimension ${dimension} like those before it, ` +
      `got ${items[odd].dimension}. Use embed to add dimensions.`,
  );
}
