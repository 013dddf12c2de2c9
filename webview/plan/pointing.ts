// What is at a pixel, and what a click there does.
import { distance, type Point } from "../../src/geometry/point.js";
import { faceFacts, faceTitle } from "../describe-face.js";
import { faceAt, shrinkage } from "../faces.js";
import { post } from "../host.js";
import { edgeCoordinates, edgeNear, edgeSpan, snap } from "../line-work.js";
import { selectByClick } from "../selection.js";
import { shownCells, state } from "../state.js";
import { toPlan } from "./camera.js";
import { doubtRing, shownDoubts } from "./doubt-marks.js";
import { viewport } from "./navigation.js";
import { nearMissRing } from "./near-miss-rings.js";
import { finish, type Pen } from "./pen.js";
import { givePoint, TOOLS } from "./tools.js";

/** In pixels. */
const [EDGE_REACH, SNAP_REACH, MARKER_REACH] = [4, 9, 9];
/** A face that is narrower than this on screen would be all edge. */
const LEAST_RADIUS_FOR_EDGES = 8;
/** Outlining a face with more sides would slow the pointer down. */
const MOST_SIDES_OUTLINED = 5000;

export type Target =
  | { readonly kind: "point"; readonly at: Point }
  | { readonly kind: "face" | "edge" | "problem" | "doubt"; readonly index: number };

export function targetAt(pixel: Point): Target | undefined {
  const { scene, cells, findings, tool, explode } = state;
  const view = viewport();
  const at = toPlan(view, pixel);
  if (tool)
    return {
      kind: "point",
      at: cells && TOOLS[tool.name].snaps ? snap(cells.lineWork, at, SNAP_REACH / view.scale) : at,
    };

  const isHit = (ring: Point | null): boolean =>
    ring !== null && distance(ring, at) * view.scale < MARKER_REACH;
  const doubt = shownDoubts(state).findIndex((it) => isHit(doubtRing(it)));
  if (doubt >= 0) return { kind: "doubt", index: doubt };
  const problem = (findings?.problems ?? []).findIndex((it) => isHit(nearMissRing(it, state)));
  if (problem >= 0) return { kind: "problem", index: problem };
  const face = scene ? faceAt(scene.faces, at, shrinkage(explode)) : undefined;
  const wantsEdge =
    face === undefined ||
    (shownCells() && scene!.faces.labelRadii[face] * view.scale > LEAST_RADIUS_FOR_EDGES);
  const near =
    cells && explode === 0 && wantsEdge ? edgeNear(cells.lineWork, at, EDGE_REACH / view.scale) : undefined;
  if (near) return { kind: "edge", index: near.edge };
  return face === undefined ? undefined : { kind: "face", index: face };
}

export function click(pixel: Point, event: MouseEvent | KeyboardEvent): void {
  const target = targetAt(pixel);
  if (!target || target.kind === "face") selectByClick(target ? [target.index] : [], event);
  else if (target.kind === "point") givePoint(target.at);
  else if (target.kind === "edge")
    post({ type: "reveal", span: edgeSpan(state.cells!.lineWork, target.index) });
  else if (target.kind === "doubt") {
    const [remedy] = shownDoubts(state)[target.index].remedies;
    if (remedy) post({ type: "correct", corrections: [remedy.correction] });
  } else post({ type: "reveal", span: state.findings!.problems[target.index].span });
}

/** A title and then facts, for a tooltip. */
export function describeTarget(target: Target): string[] {
  const { scene, cells, findings } = state;
  switch (target.kind) {
    case "point":
      return [];
    case "face":
      return [faceTitle(scene!, target.index), ...faceFacts(scene!, target.index)];
    case "edge":
      return [`Edge ${target.index}`, `Click to show line ${edgeSpan(cells!.lineWork, target.index)[0] + 1}`];
    case "problem":
      return ["Near miss", findings!.problems[target.index].message];
    case "doubt": {
      const { message, remedies } = shownDoubts(state)[target.index];
      return ["Doubt", message, ...remedies.slice(0, 1).map(({ title }) => `Click: ${title}`)];
    }
  }
}

export function drawTarget(pen: Pen, target: Target): void {
  const { scene, cells, tool, explode, theme } = state;
  const stroke = { colour: theme.colours.selection, width: 2 };
  if (target.kind === "point") {
    for (const point of [...tool!.points, target.at]) pen.circle(point, 4, stroke);
    finish(
      pen.segments(
        tool!.points.flatMap((point) => [...point, ...target.at]),
        { ...stroke, dashes: [7, 3] },
      ),
    );
  } else if (target.kind === "edge") {
    finish(pen.segments(edgeCoordinates(cells!.lineWork), { ...stroke, width: 4 }, [target.index]));
  } else if (target.kind === "face") {
    const { ringStarts, faceRingStarts } = scene!.faces;
    const sides = ringStarts[faceRingStarts[target.index + 1]] - ringStarts[faceRingStarts[target.index]];
    if (sides <= MOST_SIDES_OUTLINED)
      finish(pen.faces(scene!.faces, [target.index], null, stroke, shrinkage(explode)));
  }
}
