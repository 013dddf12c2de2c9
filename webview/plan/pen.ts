import type { Point } from "../../src/geometry/point.js";
import type { Faces } from "../../src/scene/scene.js";
import { faceCentre } from "../faces.js";
import { toScreen, type View } from "./camera.js";

/** The time to fill or stroke a path grows faster than its length. */
const BATCH = 256;

export interface LineStyle {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: readonly number[];
  readonly opacity?: number;
}

export interface Fill {
  readonly colour: string;
  readonly opacity: number;
}

/** Painting that can be paused at each `yield`. */
export type Painting = Generator<void, void>;

/** Draws in user units. It maps points itself, since a canvas's own transform has only single precision. */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly view: View,
  ) {
    const { canvas } = context;
    const [width, height] = [view.width, view.height].map((size) =>
      Math.max(1, Math.round(size * devicePixelRatio)),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.reset();
    context.scale(width / view.width, height / view.height);
  }

  *faces(
    faces: Faces,
    chosen: readonly number[],
    fill: Fill | null,
    stroke: LineStyle | null,
    shrink = 1,
  ): Painting {
    const { context } = this;
    for (let first = 0; first < chosen.length; first += BATCH) {
      context.beginPath();
      for (const face of chosen.slice(first, first + BATCH)) this.traceFace(faces, face, shrink);
      if (fill) {
        Object.assign(context, { fillStyle: fill.colour, globalAlpha: fill.opacity });
        context.fill("evenodd");
      }
      if (stroke) this.stroke(stroke);
      yield;
    }
  }

  /** `segments` has four numbers each. All are drawn unless some are `chosen`. */
  *segments(segments: ArrayLike<number>, stroke: LineStyle, chosen?: readonly number[]): Painting {
    const count = chosen?.length ?? segments.length / 4;
    for (let first = 0; first < count; first += BATCH) {
      this.context.beginPath();
      for (let item = first; item < Math.min(first + BATCH, count); item++) {
        const i = 4 * (chosen ? chosen[item] : item);
        this.traceSegment(segments[i], segments[i + 1], segments[i + 2], segments[i + 3]);
      }
      this.stroke(stroke);
      yield;
    }
  }

  circle(at: Point, radius: number, stroke: LineStyle): void {
    this.context.beginPath();
    this.context.arc(...toScreen(this.view, at), radius, 0, 2 * Math.PI);
    this.stroke(stroke);
  }

  private traceFace(faces: Faces, face: number, shrink: number): void {
    const { vertices, faceRingStarts, ringStarts, ringVertices } = faces;
    const { context, view } = this;
    const [x, y] = faceCentre(faces, face);
    const [left, top] = toScreen(view, [x, y]);
    const scale = view.scale * shrink;
    for (let ring = faceRingStarts[face]; ring < faceRingStarts[face + 1]; ring++) {
      // closePath() takes time in proportion to the whole path, so each ring starts at its own end instead.
      const last = 2 * ringVertices[ringStarts[ring + 1] - 1];
      context.moveTo(left + (vertices[last] - x) * scale, top + (vertices[last + 1] - y) * scale);
      for (let i = ringStarts[ring]; i < ringStarts[ring + 1]; i++) {
        const vertex = 2 * ringVertices[i];
        context.lineTo(left + (vertices[vertex] - x) * scale, top + (vertices[vertex + 1] - y) * scale);
      }
    }
  }

  /** Cut to the pane: dashing a line that is millions of pixels long would stall it. */
  private traceSegment(x1: number, y1: number, x2: number, y2: number): void {
    const { x, y, scale, width, height } = this.view;
    const [left, top] = [(x1 - x) * scale, (y1 - y) * scale];
    const [across, down] = [(x2 - x1) * scale, (y2 - y1) * scale];
    const [reachX, reachY] = [width / 2 + 8, height / 2 + 8];
    const [atLeft, atRight] = [(-reachX - left) / across, (reachX - left) / across];
    const [atTop, atBottom] = [(-reachY - top) / down, (reachY - top) / down];
    const from = Math.max(0, Math.min(atLeft, atRight), Math.min(atTop, atBottom));
    const to = Math.min(1, Math.max(atLeft, atRight), Math.max(atTop, atBottom));
    if (!(from < to)) return;
    this.context.moveTo(width / 2 + left + from * across, height / 2 + top + from * down);
    this.context.lineTo(width / 2 + left + to * across, height / 2 + top + to * down);
  }

  private stroke({ colour, width, dashes = [], opacity = 1 }: LineStyle): void {
    const { context } = this;
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.globalAlpha = opacity;
    context.lineJoin = "bevel";
    context.lineCap = width > 1 && dashes.length === 0 ? "round" : "butt";
    context.setLineDash([...dashes]);
    context.stroke();
  }
}

/** Draws without a pause. */
export function finish(drawing: Painting): void {
  while (!drawing.next().done);
}
