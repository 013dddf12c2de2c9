import type { Box } from "../../src/geometry/box.js";
import type { Point } from "../../src/geometry/point.js";
import { state, update } from "../state.js";
import { fitting, panned, toScreen, type View, zoomed } from "./camera.js";

/** How far one can zoom, against the whole plan. */
const [LEAST_ZOOM, MOST_ZOOM] = [0.05, 1e7];
/** Something shown on request is made at least this many pixels wide. */
const LEAST_PIXELS = 24;

let [width, height] = [1, 1];
let home: Box = [0, 0, 1, 1];

export function setPaneSize(newWidth: number, newHeight: number): void {
  [width, height] = [newWidth, newHeight];
}

/** Sets what "the whole plan" is. A small change is ignored, so that typing does not shake the picture. */
export function setHome(box: Box): void {
  const slack = 0.03 * Math.max(box[2], box[3]);
  if (box.some((value, i) => Math.abs(value - home[i]) > slack)) home = box;
}

export function viewport(): View {
  return { ...(state.camera ?? fitting(home, width, height)), width, height };
}

export function showAll(): void {
  update({ camera: null });
}

export function panBy(right: number, down: number): void {
  update({ camera: panned(viewport(), right, down) });
}

export function zoomBy(factor: number, pixel: Point = [width / 2, height / 2]): void {
  const whole = fitting(home, width, height).scale;
  const scale = Math.min(Math.max(viewport().scale * factor, LEAST_ZOOM * whole), MOST_ZOOM * whole);
  update({ camera: zoomed(viewport(), scale, pixel) });
}

/** Moves only as much as it takes for a box to be in view and large enough to see. */
export function bringIntoView(box: Box): void {
  const view = viewport();
  const size = Math.max(box[2], box[3]);
  const [left, top] = toScreen(view, [box[0], box[1]]);
  const [right, bottom] = toScreen(view, [box[0] + box[2], box[1] + box[3]]);
  const isLargeEnough = size === 0 || size * view.scale >= LEAST_PIXELS;
  if (isLargeEnough && left >= 0 && top >= 0 && right <= width && bottom <= height) return;
  const { x, y, scale } = fitting(box, width, height);
  const wanted = isLargeEnough ? view.scale : (3 * LEAST_PIXELS) / size;
  update({ camera: { x, y, scale: size === 0 ? view.scale : Math.min(scale, wanted) } });
}
