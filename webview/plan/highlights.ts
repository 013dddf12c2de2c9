// What the user has marked: the selection with its boundary, and the element at the caret.
import type { LineWork, Span } from "../../src/scene/scene.js";
import { perObject } from "../box-index.js";
import { chainOutline, faceIndex, shrinkage } from "../faces.js";
import { edgeCoordinates, edgesOfSpan } from "../line-work.js";
import { type State, state } from "../state.js";
import { visibleBox } from "./camera.js";
import type { Painting, Pen } from "./pen.js";

const EVIDENCE_RADIUS = 14;

/** A new scene always brings a new selection, so the selection alone is the key. */
export const selectionOutline = perObject((selection: ReadonlySet<number>) =>
  chainOutline(state.scene!.faces, selection),
);

const caretEdges = perObject((lineWork: LineWork) =>
  perObject((caret: Span) => edgesOfSpan(lineWork, caret)),
);

export function* drawHighlights(
  pen: Pen,
  { scene, cells, selection, caret, evidence, explode, theme }: State,
): Painting {
  const { colours } = theme;
  const halo = { colour: colours.paper, width: 5, opacity: 0.7 };
  if (scene && selection.size > 0) {
    const outline = selectionOutline(selection);
    const stroke = { colour: colours.selection, width: 3 };
    const inView = faceIndex(scene.faces)
      .search(visibleBox(pen.view))
      .filter((face) => selection.has(face));
    yield* pen.faces(
      scene.faces,
      inView,
      { colour: colours.selection, opacity: 0.16 },
      explode > 0 ? stroke : null,
      shrinkage(explode),
    );
    for (const layer of explode > 0 ? [] : [halo, stroke]) yield* pen.segments(outline, layer);
  }
  for (const layer of explode === 0 ? [halo, { colour: colours.caret, width: 3 }] : []) {
    yield* pen.segments(
      evidence.flatMap(({ lines }) => lines.flat(2)),
      layer,
    );
    for (const place of evidence.flatMap(({ places }) => places)) pen.circle(place, EVIDENCE_RADIUS, layer);
  }
  if (cells && caret && explode === 0) {
    const { lineWork } = cells;
    for (const layer of [
      { ...halo, width: 7 },
      { colour: colours.caret, width: 4 },
    ])
      yield* pen.segments(edgeCoordinates(lineWork), layer, caretEdges(lineWork)(caret));
  }
}
