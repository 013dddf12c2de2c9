import { faceAt, faceLabel } from "./faces.js";
import { state, update, watch } from "./state.js";

export function select(faces: Iterable<number>): void {
  const selection = new Set(faces);
  const { scene } = state;
  update({ selection, anchors: scene ? Array.from(selection, (face) => faceLabel(scene.faces, face)) : [] });
}

/** A plain click selects just these; with Ctrl, Cmd or Shift they are added, or taken out if all are in. */
export function selectByClick(
  faces: readonly number[],
  { ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent,
): void {
  if (!ctrlKey && !metaKey && !shiftKey) return select(faces);
  const chosen = new Set(state.selection);
  const areAllIn = faces.every((face) => chosen.has(face));
  for (const face of faces) chosen[areAllIn ? "delete" : "add"](face);
  select(chosen);
}

/** Must be the first to watch the scene: others take the selection to be of its faces. */
export function keepSelectionInPlace(): void {
  watch(["scene"], () => {
    const { scene, anchors } = state;
    update({
      selection: new Set(scene ? anchors.flatMap((anchor) => faceAt(scene.faces, anchor) ?? []) : []),
    });
  });
}
