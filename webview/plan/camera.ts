import type { BBox } from "rbush";
import type { Box } from "../../src/geometry/box.js";
import type { Point } from "../../src/geometry/point.js";

const MARGIN = 16;

/** The point of the plan in the middle of the pane, and pixels for one user unit. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** A camera with the size of the pane, in CSS pixels. */
export interface View extends Camera {
  readonly width: number;
  readonly height: number;
}

export function fitting([left, top, boxWidth, boxHeight]: Box, width: number, height: number): Camera {
  const room = (size: number): number => Math.max(size - 2 * MARGIN, size / 2, 1);
  const scale = Math.min(room(width) / boxWidth, room(height) / boxHeight);
  return { x: left + boxWidth / 2, y: top + boxHeight / 2, scale: Number.isFinite(scale) ? scale : 1 };
}

export function toScreen(view: View, [x, y]: Point): Point {
  return [(x - view.x) * view.scale + view.width / 2, (y - view.y) * view.scale + view.height / 2];
}

export function toPlan(view: View, [x, y]: Point): Point {
  return [(x - view.width / 2) / view.scale + view.x, (y - view.height / 2) / view.scale + view.y];
}

/** What is in view, and `margin` pixels around it. */
export function visibleBox(view: View, margin = 0): BBox {
  const [minX, minY] = toPlan(view, [-margin, -margin]);
  const [maxX, maxY] = toPlan(view, [view.width + margin, view.height + margin]);
  return { minX, minY, maxX, maxY };
}

export function panned({ x, y, scale }: Camera, right: number, down: number): Camera {
  return { x: x - right / scale, y: y - down / scale, scale };
}

/** Changes the scale and leaves what is at `pixel` where it is. */
export function zoomed(view: View, scale: number, pixel: Point): Camera {
  const [x, y] = toPlan(view, pixel);
  return { x: x - (pixel[0] - view.width / 2) / scale, y: y - (pixel[1] - view.height / 2) / scale, scale };
}
