import type { Point } from "../../src/geometry/point.js";
import { formatArea } from "../../src/measures/format.js";
import type { LineWork, Scene } from "../../src/scene/scene.js";
import { Lettering } from "../face-lettering.js";
import { faceIndex, faceLabel, shrinkage, shrunkPoint } from "../faces.js";
import { edgeCoordinates, edgeIndex } from "../line-work.js";
import type { State } from "../state.js";
import { toScreen, visibleBox } from "./camera.js";
import type { Painting, Pen } from "./pen.js";

/** In pixels: the room that a face, and the length that an edge, must have to be numbered. */
const [LEAST_RADIUS, LEAST_LENGTH] = [4.5, 28];

/** Numbers appear as zooming makes room for them: first the faces', then the vertices', then the edges'. */
export function* drawNumbers(
  pen: Pen,
  scene: Scene,
  inView: readonly number[],
  lineWork: LineWork | null,
  state: State,
): Painting {
  const lettering = new Lettering(pen.context, state.theme);
  if (state.shown.cellNumbers) yield* numberFaces(pen, lettering, scene, inView, shrinkage(state.explode));
  if (lineWork && state.explode === 0) yield* numberGraph(pen, lettering, lineWork, state);
}

function* numberFaces(
  { view }: Pen,
  lettering: Lettering,
  scene: Scene,
  inView: readonly number[],
  shrink: number,
): Painting {
  const { faces, noun, scale } = scene;
  const { labelRadii, names, areas } = faces;
  const { boxes } = faceIndex(faces);
  const pixels = view.scale * shrink;
  const roomy = inView.filter((face) => labelRadii[face] * pixels >= LEAST_RADIUS);
  for (const face of roomy.sort((first, second) => labelRadii[second] - labelRadii[first])) {
    const radius = labelRadii[face] * pixels;
    const at = toScreen(view, shrunkPoint(faces, face, faceLabel(faces, face), shrink));
    const width = Math.min((boxes[4 * face + 2] - boxes[4 * face]) * pixels, 5 * radius);
    const number = String(face + 1);
    const title = !names[face] ? number : noun === "change" ? names[face] : `${number} ${names[face]}`;
    const hasArea =
      noun === "room" &&
      (scale.metresPerUnit ?? scale.estimatedMetresPerUnit ?? null) !== null &&
      radius > 16;
    const size = Math.round(Math.min(13, Math.max(9, radius)));
    // The fullest label that fits.
    const choices = [...(hasArea ? [[title, formatArea(areas[face], scale)]] : []), [title], [number]];
    choices.some((lines) => lettering.write(lines, at, size, width));
    yield;
  }
}

/** These are the indices of the JSON export, from 0. */
function* numberGraph(
  { view }: Pen,
  lettering: Lettering,
  lineWork: LineWork,
  { shown, theme }: State,
): Painting {
  if (!shown.vertexNumbers && !shown.edgeNumbers) return;
  const { vertices, edges } = lineWork;
  const segments = edgeCoordinates(lineWork);
  const span = (edge: number, axis: number): number =>
    segments[4 * edge + 2 + axis] - segments[4 * edge + axis];
  const long = edgeIndex(lineWork)
    .search(visibleBox(view))
    .filter((edge) => Math.hypot(span(edge, 0), span(edge, 1)) * view.scale >= LEAST_LENGTH);
  const write = (label: string, point: Point, colour: string): void => {
    const [x, y] = toScreen(view, point);
    if (x > 0 && y > 0 && x < view.width && y < view.height)
      lettering.write([label], [x, y], 10, Infinity, colour);
  };
  for (const vertex of shown.vertexNumbers
    ? new Set(long.flatMap((edge) => [edges[2 * edge], edges[2 * edge + 1]]))
    : []) {
    yield write(`v${vertex}`, [vertices[2 * vertex], vertices[2 * vertex + 1]], theme.colours.text);
  }
  for (const edge of shown.edgeNumbers ? long : []) {
    const middle: Point = [
      segments[4 * edge] + span(edge, 0) / 2,
      segments[4 * edge + 1] + span(edge, 1) / 2,
    ];
    yield write(`e${edge}`, middle, theme.colours.bridge);
  }
}
