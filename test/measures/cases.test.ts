import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { hasShared, sharedFolder } from "../support/shared.js";
import { analyse } from "./flat.js";

const cases = hasShared
  ? JSON.parse(readFileSync(path.join(sharedFolder, "cases", "measures.json"), "utf8"))
  : [];

describe.skipIf(!hasShared)("small plans with known names and areas", () => {
  test.each(cases.filter(({ squareMetres }) => squareMetres))(
    "$name",
    ({ svg, names, squareMetres, orUnknown }) => {
      const { rooms, metresPerUnit } = analyse(svg);
      const near = (area) =>
        area === null || (orUnknown && metresPerUnit === null) ? null : expect.closeTo(area, 1);
      expect(rooms).toMatchObject(names.map((name, i) => ({ name, squareMetres: near(squareMetres[i]) })));
    },
  );
});
