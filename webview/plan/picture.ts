// The plan as it looks until the scene, the toggles or the view change.
import { EdgeKind } from "../../src/arrangement/arrangement.js";
import type { Point } from "../../src/geometry/point.js";
import type { CellScene, Faces, MarkStyle, Scene } from "../../src/scene/scene.js";
import { faceIndex, shrinkage, shrunkPoint } from "../faces.js";
import { edgeCoordinates, edgeIndex } from "../line-work.js";
import type { State } from "../state.js";
import type { ColourName, Theme } from "../theme.js";
import { visibleBox } from "./camera.js";
import { drawDoubts } from "./doubt-marks.js";
import { nearMissRing } from "./near-miss-rings.js";
import { drawNumbers } from "./numbering.js";
import type { LineStyle, Painting, Pen } from "./pen.js";

const MARKS: Record<MarkStyle, Omit<LineStyle, "colour"> & { colour: ColourName }> = {
  context: { colour: "ink", width: 1, opacity: 0.4 },
  doorway: { colour: "doorway", width: 2.5, dashes: [4, 2] },
  window: { colour: "window", width: 2.5, dashes: [4, 2] },
  separator: { colour: "separator", width: 2.5, dashes: [7, 3] },
  added: { colour: "added", width: 3 },
  removed: { colour: "removed", width: 3, dashes: [6, 3] },
};

export function* drawPicture(pen: Pen, state: State): Painting {
  const { scene, cells, rooms, findings, shown, theme } = state;
  const shrink = shrinkage(state.explode);
  const isCells = scene !== null && scene === cells;
  const inView = scene ? visibleFaces(pen, scene.faces) : [];

  if (rooms && scene === rooms && shrink === 1) {
    const { walls } = rooms;
    yield* pen.faces(
      walls,
      visibleFaces(pen, walls),
      { colour: theme.colours.wall, opacity: shown.backdrop ? 0.3 : 1 },
      null,
    );
  }
  if (scene)
    yield* fillFaces(
      pen,
      scene,
      inView,
      isCells ? cellColours(cells, state) : (face) => scene.faces.colours[face],
      state,
    );
  if (cells && shrink === 1) yield* drawEdges(pen, cells, isCells, state);
  if (scene && (!isCells || shrink < 1))
    yield* pen.faces(scene.faces, inView, null, { colour: theme.colours.ink, width: 1 }, shrink);
  if (isCells && shown.bridges) yield* drawBridges(pen, cells, inView, shrink, theme);
  for (const { style, segments } of scene && shrink === 1 ? scene.marks : [])
    yield* pen.segments(segments, { ...MARKS[style], colour: theme.colours[MARKS[style].colour] });
  yield* drawDoubts(pen, state);
  for (const problem of findings?.problems ?? []) {
    const ring = nearMissRing(problem, state);
    if (ring) pen.circle(ring, 7, { colour: theme.colours.dangling, width: 2 });
  }
  if (scene) yield* drawNumbers(pen, scene, inView, isCells ? cells.lineWork : null, state);
}

function visibleFaces(pen: Pen, faces: Faces): number[] {
  return faceIndex(faces).search(visibleBox(pen.view));
}

/** A place in the palette for each cell, or null for one that is left blank. */
function cellColours({ faces, lattice }: CellScene, { shown }: State): (cell: number) => number | null {
  return (cell) => {
    const cycle = lattice.cellCycles[cell];
    if (shown.evenDepth && lattice.cycleDepths[cycle] % 2 === 1) return null;
    return shown.components ? cycle : shown.evenDepth ? 0 : faces.colours[cell];
  };
}

function* fillFaces(
  pen: Pen,
  { faces }: Scene,
  inView: readonly number[],
  colourOf: (face: number) => number | null,
  { theme, shown, explode }: State,
): Painting {
  const opacity = theme.fillOpacity * (shown.backdrop ? 0.6 : 1);
  const groups = groupByColour(inView, colourOf, theme);
  for (const [i, colour] of theme.palette.entries())
    yield* pen.faces(faces, groups[i], { colour, opacity }, null, shrinkage(explode));
}

function* drawEdges(pen: Pen, { lineWork }: CellScene, isCells: boolean, { shown, theme }: State): Painting {
  const { edgeKinds, edgeComponents } = lineWork;
  const { ink, cut, dangling } = theme.colours;
  const segments = edgeCoordinates(lineWork);
  const inView = edgeIndex(lineWork).search(visibleBox(pen.view));
  // Where lines are dense, they would hide the cells.
  const density = inView.length / (pen.view.width * pen.view.height);
  const opacity = Math.min(1, Math.max(0.15, 0.02 / density));
  if (!isCells)
    return yield* pen.segments(segments, { colour: ink, width: 1, opacity: 0.4 * opacity }, inView);

  const ofKind = (kind: number): number[] => inView.filter((edge) => edgeKinds[edge] === kind);
  if (shown.components) {
    const groups = groupByColour(ofKind(EdgeKind.boundary), (edge) => edgeComponents[edge], theme);
    for (const [i, colour] of theme.palette.entries())
      yield* pen.segments(segments, { colour, width: 2 }, groups[i]);
  } else {
    yield* pen.segments(segments, { colour: ink, width: 1, opacity }, ofKind(EdgeKind.boundary));
  }
  const width = density > 0.004 ? 1 : 2;
  if (shown.cut) yield* pen.segments(segments, { colour: cut, width }, ofKind(EdgeKind.cut));
  if (shown.dangling) yield* pen.segments(segments, { colour: dangling, width }, ofKind(EdgeKind.dangling));
}

function drawBridges(
  pen: Pen,
  { faces, bridges }: CellScene,
  inView: readonly number[],
  shrink: number,
  theme: Theme,
): Painting {
  const segments: number[] = [];
  for (const cell of inView) {
    for (let i = 2 * bridges.starts[cell]; i < 2 * bridges.starts[cell + 1]; i++) {
      const end: Point = [
        faces.vertices[2 * bridges.vertices[i]],
        faces.vertices[2 * bridges.vertices[i] + 1],
      ];
      segments.push(...shrunkPoint(faces, cell, end, shrink));
    }
  }
  return pen.segments(segments, {
    colour: theme.colours.bridge,
    width: segments.length > 400 ? 1 : 1.5,
    dashes: [5, 3],
  });
}

function groupByColour(
  items: readonly number[],
  colourOf: (item: number) => number | null,
  { palette }: Theme,
): number[][] {
  const groups = palette.map((): number[] => []);
  for (const item of items) {
    const colour = colourOf(item);
    if (colour !== null) groups[colour % groups.length].push(item);
  }
  return groups;
}
