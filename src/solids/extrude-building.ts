import type { Polygon } from "../geometry/polygon.js";
import { expect, expectOptions, expectPositive } from "../lar/expect.js";
import { type Struct, struct, type StructOptions } from "../lar/struct.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";
import type { ExtrudeOptions } from "./extrude-cells.js";
import { findFootprints } from "./footprints.js";
import { prismsOver } from "./prism.js";
import { buildingScale, metreOf, USUAL } from "./usual-sizes.js";

/** Lengths are in metres when the scale is known, and else in user units. */
export interface BuildingOptions extends ExtrudeOptions {
  /** Of the tops of doors and windows. By default 2.1 m, or 80% of `height` if that is less. */
  readonly doorHeight?: number;
  /** By default 3/7 of `doorHeight`, which is 0.9 m under a door of 2.1 m. */
  readonly sillHeight?: number;
  /** By default 0.2 m. */
  readonly slabThickness?: number;
  /** Of walls that are drawn as single lines. By default 0.1 m. */
  readonly wallThickness?: number;
}

const SIZES = ["height", "doorHeight", "sillHeight", "slabThickness", "wallThickness"] as const;
type Sizes = Record<(typeof SIZES)[number], number>;

/** Slabs below z = 0 and walls above it, as closed surfaces that do not overlap. The plan's (x, y) becomes (x, -y). */
export function extrudeBuilding(plan: Plan, rooms: Rooms, options: BuildingOptions): Struct {
  expect(plan?.arrangement !== undefined, "extrudeBuilding", "a plan from extractCells", plan);
  expect(Array.isArray(rooms?.doorways), "extrudeBuilding", "the rooms of the plan", rooms);
  const sizes = readSizes(options, metreOf(plan, rooms));
  if (rooms.rooms.length === 0) return struct([], { name: options.name });
  const { height, doorHeight, sillHeight, slabThickness, wallThickness } = sizes;
  const scale = buildingScale(plan, rooms) ?? 1;
  const { walls, openings, base } = findFootprints(rooms, wallThickness / scale);

  const parts: Struct[] = [];
  function add(polygons: readonly Polygon[], bottom: number, top: number, labels: StructOptions): void {
    const prisms =
      bottom < top ? polygons.flatMap((polygon) => prismsOver(polygon, { scale, bottom, top })) : [];
    if (prisms.length > 0) parts.push(struct(prisms, labels));
  }
  for (const { number, name, polygon } of rooms.rooms) {
    add([polygon], -slabThickness, 0, { name: name ?? `Room ${number}`, category: "floor", number });
  }
  add(base, -slabThickness, 0, { name: "Slab under walls", category: "floor" });
  walls.forEach((wall, index) => add([wall], 0, height, { name: `Wall ${index + 1}`, category: "wall" }));
  openings.forEach(({ doorway, polygons }, index) => {
    add(polygons, doorHeight, height, { name: `Lintel ${index + 1}`, category: "wall" });
    if (doorway.kind !== "window") return;
    add(polygons, 0, Math.min(sillHeight, height), { name: `Sill ${index + 1}`, category: "wall" });
  });
  return struct(parts, { name: options.name });
}

function readSizes(options: BuildingOptions, metre: number): Sizes {
  expectOptions("extrudeBuilding", options, [...SIZES, "name"]);
  for (const name of SIZES) {
    if (name === "height" || options[name] !== undefined)
      expectPositive("extrudeBuilding", name, options[name]!);
  }
  const {
    height,
    doorHeight = Math.min(USUAL.doorHeight * metre, 0.8 * height),
    sillHeight = (doorHeight * USUAL.sillHeight) / USUAL.doorHeight,
    slabThickness = USUAL.slabThickness * metre,
    wallThickness = USUAL.wallThickness * metre,
  } = options;
  expect(
    sillHeight <= doorHeight,
    "extrudeBuilding",
    `sillHeight to be at most doorHeight, ${doorHeight}`,
    sillHeight,
  );
  return { height, doorHeight, sillHeight, slabThickness, wallThickness };
}
