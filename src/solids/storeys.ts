import { translation } from "../lar/affine.js";
import { boundingBox } from "../lar/bounds.js";
import { expect } from "../lar/expect.js";
import type { Model } from "../lar/model.js";
import { isStruct, type Struct, struct, toAssembly } from "../lar/struct.js";

/** Sets each storey on top of the one before. The first stays where it is, and one with no name is called "Storey n". */
export function stackStoreys(storeys: readonly (Model | Struct)[]): Struct {
  expect(Array.isArray(storeys), "stackStoreys", "a list of storeys, the lowest first", storeys);
  let level: number | undefined;
  const placed = storeys.map((data, index) => {
    const storey = toAssembly(data, "stackStoreys");
    const box = boundingBox(storey);
    expect(
      !box || storey.dimension === 3,
      "stackStoreys",
      `storey ${index + 1} to have dimension 3`,
      storey.dimension,
    );
    const lift = box && level !== undefined ? level - box.min[2] : 0;
    if (box) level = box.max[2] + lift;
    const name = isStruct(storey) && storey.name !== null ? null : `Storey ${index + 1}`;
    return struct([translation(0, 0, lift), storey], { name, category: "storey" });
  });
  return struct(placed);
}
