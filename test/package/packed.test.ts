// The package as npm would deliver it, in a folder that has nothing else.
import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { read, root } from "../examples/scripts.js";
import { temporaryFolder } from "../support/folder.js";

const USE = `import { arrange, extractCells, extractRooms, type Room, sphere } from "plan-cells";
const areas: Float64Array = arrange(Float64Array.of(0, 0, 4, 0, 4, 0, 0, 3, 0, 3, 0, 0)).cellAreas;
const rooms: readonly Room[] = extractRooms(extractCells(${JSON.stringify(read("examples/apartment.svg"))})).rooms;
// @ts-expect-error A radius is a number.
export const misuse = () => sphere({ radius: "1" });
console.log(areas[0], rooms[0].name);
`;

test("npm pack gives a working command and a typed import", () => {
  const folder = temporaryFolder({ "use.mts": USE });
  const installed = path.join(folder, "node_modules", "plan-cells");
  mkdirSync(installed, { recursive: true });
  execSync(`npm pack --silent --ignore-scripts=false --pack-destination "${folder}"`, {
    cwd: root,
    stdio: "pipe",
  });
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  execFileSync("tar", ["-xzf", tarball, "-C", "node_modules/plan-cells", "--strip-components=1"], {
    cwd: folder,
  });
  const node = (...words) => execFileSync(process.execPath, words, { cwd: folder, encoding: "utf8" });

  expect(readdirSync(installed).sort()).toEqual([
    "CHANGELOG.md",
    "LICENSE",
    "README.md",
    "dist",
    "docs",
    "examples",
    "media",
    "package.json",
  ]);
  expect(
    node(path.join(installed, "dist", "cli.js"), "rooms", path.join(installed, "examples", "apartment.svg")),
  ).toContain("Kitchen");
  node(
    path.join(root, "node_modules", "typescript", "bin", "tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.mts",
  );
  expect(node("use.mjs")).toBe("6 Living room\n");
});
