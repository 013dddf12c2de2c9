import { InputError, LimitError } from "../errors.js";
import { type Affine, affine, isAffine } from "../lar/affine.js";
import { facesOf, facetsOf } from "../lar/cell-shapes.js";
import { isRecord, unexpected } from "../lar/expect.js";
import { pathsOfFaces } from "../lar/face-paths.js";
import { isModelData, type Model, toModel } from "../lar/model.js";
import { checkExpandedSize } from "../lar/placement.js";
import { createOrderTest } from "../lar/solid-shapes.js";
import { isStruct, MAX_STRUCT_DEPTH, type Struct, struct, type StructOptions } from "../lar/struct.js";
import { positionAt } from "../svg/positions.js";
import { type JsonPath, offsetInJson } from "./json-places.js";

const MAX_LAR_JSON_LENGTH = 100_000_000;

type Item = Model | Affine | Struct;

/** One line for each model and map. A model or struct that is used twice is written twice. */
export function writeLarJson(content: Model | Struct): string {
  checkExpandedSize(content);
  return `${writeItem(content, "")}\n`;
}

function writeItem(item: Item, indent: string): string {
  if (isAffine(item)) return JSON.stringify({ matrix: item.matrix });
  if (!isStruct(item)) {
    const { V, cells, dimension, cellDimension } = item;
    const key = cellDimension === 1 ? "EV" : cellDimension === 2 && readsBackAsFV(item) && "FV";
    const listed = key ? { [key]: cells } : { cells, cellDimension, faces: facesToWrite(item) };
    return JSON.stringify({ V, ...listed, dimension: V.length === 0 ? dimension : undefined });
  }
  const labels = (["name", "category", "number"] as const)
    .filter((key) => item[key] !== null)
    .map((key) => `"${key}":${JSON.stringify(item[key])},`);
  const items = item.items.map((inner) => `\n${indent}  ${writeItem(inner, `${indent}  `)}`);
  return `{${labels.join("")}"items":[${items.join(",")}\n${indent}]}`;
}

/** A face that a mapping has folded would be put in another order, or refused. */
function readsBackAsFV({ V, cells }: Model): boolean {
  return pathsOfFaces(V, cells, undefined).every((path, index) => path === cells[index]);
}

/** The faces of each solid that would otherwise be read as a convex hull. */
function facesToWrite({ V, cells, dimension, cellDimension }: Model): Model["faces"] {
  if (cellDimension !== 3) return undefined;
  const isInOrder = createOrderTest(V, cells, true);
  const faces = cells.map(
    (cell) => facesOf(cell) ?? (dimension < 3 || isInOrder(cell) ? null : facetsOf(cell, 3)),
  );
  return faces.some(Boolean) ? faces : undefined;
}

/** JSON is UTF-8, but Windows PowerShell writes UTF-16 with a byte-order mark. */
export function decodeLarJson(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

/** Reads the text of a `.lar.json` file. Throws `InputError`, with the place of the fault. */
export function parseLarJson(source: string): Model | Struct {
  if (typeof source !== "string") throw unexpected("parseLarJson", "the text of a file", source);
  if (source.length > MAX_LAR_JSON_LENGTH) {
    throw new LimitError(`The file has more than ${MAX_LAR_JSON_LENGTH.toLocaleString("en")} characters.`);
  }
  const text = source.replace(/^\uFEFF/, "");

  function readItem(data: unknown, path: JsonPath): Item {
    if (path.length >= 2 * MAX_STRUCT_DEPTH) {
      throw new LimitError(`Structs are nested more than ${MAX_STRUCT_DEPTH} deep.`, placeOf(path));
    }
    try {
      if (isModelData(data)) return toModel(data, "model");
      if (path.length > 0 && isRecord(data) && "matrix" in data)
        return affine(data.matrix as Affine["matrix"]);
      if (!isStruct(data)) {
        const map = path.length > 0 ? ", a map { matrix }" : "";
        throw unexpected("item", `a model { V, cells }${map} or a struct { items }`, data);
      }
      const { name, category, number }: StructOptions = data;
      const items = data.items.map((item, index) => readItem(item, [...path, "items", index]));
      return struct(items, { name, category, number });
    } catch (error) {
      throw error instanceof TypeError || error instanceof RangeError ? placeFault(error, path) : error;
    }
  }

  /** The library's messages begin with the function's name, and name the entry at fault. */
  function placeFault({ message }: Error, path: JsonPath): InputError {
    const [, key = "items", index] = /^\w+: expected (?:(\w+)\[|item )(\d+)/.exec(message) ?? [];
    const place = placeOf(index === undefined ? path : [...path, key, Number(index)]);
    return new InputError(message.replace(/^\w+: expected/, "Expected"), place);
  }

  function placeOf(path: JsonPath | null): InputError["place"] {
    return positionAt(text, offsetInJson(text, path));
  }

  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    const offset = offsetInJson(text, null);
    const cause =
      offset < text.length ? `${JSON.stringify(text[offset])} is not expected here` : "it ends too soon";
    throw new InputError(`The file is not valid JSON: ${cause}.`, positionAt(text, offset));
  }
  return readItem(data, []) as Model | Struct;
}
