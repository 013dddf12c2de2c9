import { expect } from "../lar/expect.js";
import type { Model } from "../lar/model.js";
import { type Struct, toAssembly } from "../lar/struct.js";
import { type SolidFormat, solidFormats } from "./formats.js";
import { writeGlb } from "./glb.js";
import { writeLarJson } from "./lar-json.js";
import { writeObj } from "./obj.js";

/** The contents of a file: bytes for GLB, text for OBJ and LAR JSON. */
export async function exportSolid(
  content: Model | Struct,
  format: SolidFormat,
): Promise<Uint8Array | string> {
  expect(solidFormats.includes(format), "exportSolid", `one of ${solidFormats.join(", ")}`, format);
  return { obj: writeObj, glb: writeGlb, json: writeLarJson }[format](toAssembly(content, "exportSolid"));
}
