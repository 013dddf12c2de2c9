import { overlay } from "../../src/boolean/index.js";
import { clearBox, DOOR, planBuilding } from "./building.js";
import { clutterStyles } from "./clutter.js";
import { line, pen, polygon, polyline, range, rectangle, svg, text } from "./pens.js";

const WALL_PEN = pen(2);
const COLUMN = 40;

/** Each gets the pieces of wall between the openings. */
export const wallStyles = {
  single: (pieces) => pieces.map(({ ends }) => line(...ends, WALL_PEN)),
  double: (pieces) => outlinesOf(pieces).map((ring) => polygon(ring, WALL_PEN)),
  filled: (pieces) => pieces.map(({ corners }) => polygon(corners, `fill="#333"`)),
  boxes: (pieces) => pieces.map(({ corners }) => polygon(corners, WALL_PEN)),
  shaded: (pieces) =>
    `<path d="${outlinesOf(pieces)
      .map((ring) => `M${ring.join(" ")}Z`)
      .join("")}" fill="#bbb" stroke="#000" stroke-width="2"/>`,
  hatched: (pieces, paint) => [wallStyles.double(pieces), pieces.map((piece) => hatch(piece, paint))],
  thick: (pieces) => pieces.map(({ ends, thickness }) => line(...ends, pen(thickness))),
};

/** Each gets `at(along, out)`, a place measured from the first jamb on the face that the door opens from. */
export const doorStyles = {
  gap: () => [],
  swing: (at, width, paint) => swing(at(0, 0), at(0, width), at(width, 0), paint),
  double: (at, width, paint) =>
    [0, width].map((hinge) => swing(at(hinge, 0), at(hinge, width / 2), at(width / 2, 0), paint)),
  straight: (at, width, paint) => polyline([at(0, 0), at(width * 0.6, width * 0.8), at(width, 0)], paint),
  leaf: (at, width, paint) => line(at(0, 0), at(width * 0.6, width * 0.8), paint),
  exploded: (at, width, paint) => {
    const arc = range(0, 9, 1).map((i) =>
      at(width * Math.cos((i * Math.PI) / 16), width * Math.sin((i * Math.PI) / 16)),
    );
    const leaf = [at(0, 0), at(0, width), at(4, width), at(4, 0), at(0, 0)];
    return [arc, leaf].map((path) => path.slice(1).map((to, i) => line(path[i], to, paint)));
  },
  uncut: (at, width, paint) => doorStyles.swing(at, width, paint),
  masked: (at, width, paint, thickness) => [
    polygon(
      [at(0, 0), at(width, 0), at(width, -thickness), at(0, -thickness)],
      paint.replace("none", "#fff"),
    ),
    doorStyles.swing(at, width, paint).replace('" ', 'Z" '),
  ],
};

/** An SVG with no ids or classes, and the rooms that it shows: a name, a point inside and the area of each. */
export function drawBuilding({
  seed,
  walls = "double",
  doors = "swing",
  clutter = [],
  hasColumns = false,
  hasLabels = false,
  hasOnePen = false,
  outer = 30,
  scale = 1,
  degrees = 0,
  crackWidths = [],
}) {
  const building = planBuilding(seed, { doorWidth: doors === "double" ? 160 : DOOR });
  const thicknesses = walls === "single" ? { inner: 0, outer: 0 } : { inner: 12, outer };
  const paint = hasOnePen ? WALL_PEN : pen(0.7);
  const boxes = building.rooms.map((room) => clearBox(building, room, thicknesses));
  const middles = boxes.map(([x0, y0, x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2]);

  const { between } = planBuilding(seed + 1);
  const cracks = crackWidths.map((width, i) => crackWall(building.walls, between, i, width)).filter(Boolean);
  const pieces = [];
  const symbols = [];
  for (const wall of building.walls) {
    const thickness = thicknesses[wall.isOuter ? "outer" : "inner"];
    const cuts = wall.openings.filter(({ kind }) => kind !== "door" || !/uncut|masked/.test(doors));
    pieces.push(...cutWall(wall, cuts, thickness));
    for (const { kind, start, width, side = 1 } of wall.openings) {
      const at = (along, out) => placeOn(wall, start + along, side * (thickness / 2 + out));
      if (kind === "door") symbols.push(doorStyles[doors](at, width, paint, thickness));
      else if (kind === "window") symbols.push(glazing(at, width, thickness, paint));
    }
  }
  const hasColumn = (room) => hasColumns && room === boxes.length - 1;
  const [x, y] = [boxes.at(-1)[2] - 110, boxes.at(-1)[3] - 130];
  const column = rectangle(
    [x, y, x + COLUMN, y + COLUMN],
    /filled|thick/.test(walls) ? `fill="#333"` : WALL_PEN,
  );

  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => scale * ratio((degrees * Math.PI) / 180));
  const place = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
  return {
    place,
    building,
    cracks: cracks.map(place),
    text: svg(
      `<g transform="rotate(${degrees}) scale(${scale})">`,
      clutter.map((name) => clutterStyles[name](building, boxes, paint)),
      wallStyles[walls](pieces, paint),
      symbols,
      hasColumns ? column : [],
      hasLabels ? building.rooms.map(({ name }, i) => text(middles[i], name)) : [],
      "</g>",
    ),
    rooms: boxes.map(([x0, y0, x1, y1], i) => ({
      name: building.rooms[i].name,
      at: place(middles[i]),
      area: ((x1 - x0) * (y1 - y0) - (hasColumn(i) ? COLUMN ** 2 : 0)) * scale ** 2,
    })),
  };
}

/** Cuts right through a wall, well clear of its openings and of other walls. Returns the middle of the cut. */
function crackWall(walls, between, index, width) {
  const wall = walls[(3 * index + between(0, 2)) % walls.length];
  const length = wall.to[0] - wall.from[0] + wall.to[1] - wall.from[1];
  for (let attempt = 0; attempt < 50; attempt++) {
    const start = between(60, length - 60);
    const at = placeOn(wall, start + width / 2, 0);
    const isClear =
      wall.openings.every((it) => start < it.start - 70 || start > it.start + it.width + 50) &&
      walls.every(
        (it) => it === wall || [it.from, it.to].every(([x, y]) => Math.hypot(x - at[0], y - at[1]) > 70),
      );
    if (!isClear) continue;
    wall.openings = [...wall.openings, { kind: "crack", start, width }].sort((a, b) => a.start - b.start);
    return at;
  }
}

/** Walls run rightwards or downwards, and `aside` counts the other of the two ways. */
function placeOn({ from, to }, along, aside) {
  return from[1] === to[1] ? [from[0] + along, from[1] + aside] : [from[0] + aside, from[1] + along];
}

function cutWall(wall, cuts, thickness) {
  const length = wall.to[0] - wall.from[0] + wall.to[1] - wall.from[1];
  const half = thickness / 2;
  const stops = [-half, ...cuts.flatMap(({ start, width }) => [start, start + width]), length + half];
  return range(0, stops.length, 2).map((i) => {
    const at = (along, aside) => placeOn(wall, stops[i] + along, aside);
    const length = stops[i + 1] - stops[i];
    const corners = [at(0, -half), at(length, -half), at(length, half), at(0, half)];
    return { at, length, thickness, corners, ends: [at(0, 0), at(length, 0)] };
  });
}

function outlinesOf(pieces) {
  return overlay(
    "union",
    pieces.map(({ corners }) => [corners]),
    [],
  ).flat();
}

function hatch({ at, length, thickness }, paint) {
  return range(0, length - thickness, 11).map((along) =>
    line(at(along, -thickness / 2), at(along + thickness, thickness / 2), paint),
  );
}

function glazing(at, width, thickness, paint) {
  const outs = thickness === 0 ? [0] : [0, -thickness / 2, -thickness];
  return outs.map((out) => line(at(0, out), at(width, out), paint));
}

function swing(hinge, tip, strike, paint) {
  const [u, v] = [tip, strike].map(([x, y]) => [x - hinge[0], y - hinge[1]]);
  const [radius, sweep] = [Math.hypot(...u), Number(u[0] * v[1] > u[1] * v[0])];
  return `<path d="M${hinge} L${tip} A${radius},${radius} 0 0 ${sweep} ${strike}" ${paint}/>`;
}
