import type { Mesh } from "../../src/export/mesh.js";
import { formatNumber } from "../../src/measures/format.js";
import { numberField } from "../controls.js";
import { h } from "../dom.js";
import { selectByClick } from "../selection.js";
import { isShowingModel, state, update, watch } from "../state.js";
import type { Viewer } from "./viewer.js";

const HELP =
  "The model in 3D. Arrows orbit, with Shift they pan, plus and minus zoom, 0 shows all, Enter selects at the centre.";

/** The 3D view. It loads three.js when it is first shown. */
export function createSolidView(): { element: HTMLElement; viewer: () => Viewer | undefined } {
  const surface = h("div", { class: "surface", tabindex: 0, role: "application", "aria-label": HELP });
  const height = numberField(
    "Height",
    { holds: (value) => value > 0, expected: "a number above 0" },
    (value) => update({ height: value }),
  );
  const heightCard = h("div", { class: "card height" }, height.element);
  const element = h("div", { class: "solid" }, surface, heightCard);
  let viewer: Viewer | undefined;
  let loading: Promise<void> | undefined;

  const refresh = (): void => {
    const { solid, scene, selection, explode, shown, theme } = state;
    if (!viewer || !solid || element.hidden) return;
    const { pieces } = solid.mesh;
    const isModel = isShowingModel();
    // In a plan, a piece stands for a cell or a room; walls stand for none.
    const faceOf = (piece: number): number | null =>
      isModel ? piece : pieces[piece].number && pieces[piece].number - 1;
    const colours = scene?.faces.colours ?? modelColours(solid.mesh);
    viewer.show(solid.mesh, {
      // A plan is seen from high up, to see its floors.
      elevation: isModel ? 0.6 : 1.05,
      theme,
      explode,
      colourOf: (piece) => {
        const face = faceOf(piece);
        if (face === null) return null;
        return selection.has(face)
          ? theme.colours.selection
          : theme.palette[colours[face] % theme.palette.length];
      },
      labelOf: (piece) => (shown.cellNumbers && faceOf(piece) !== null ? String(faceOf(piece)! + 1) : null),
      pick: (piece, event) =>
        selectByClick(piece === null || faceOf(piece) === null ? [] : [faceOf(piece)!], event),
    });
  };
  const load = async (): Promise<void> => {
    const { Viewer } = await import("./viewer.js");
    try {
      viewer = new Viewer(surface);
    } catch {
      const words = "The 3D view needs WebGL, which is not available here. You can still export the model.";
      element.replaceChildren(h("p", { class: "card unavailable", role: "alert" }, words));
    }
    refresh();
  };

  watch(["is3d", "subject"], () => {
    element.hidden = !state.is3d && !isShowingModel();
    if (!element.hidden) loading ??= load();
  });
  watch(["solid", "height"], () => {
    const used = state.solid?.height;
    heightCard.hidden = !used;
    if (used) height.set({ value: state.height, placeholder: `${formatNumber(used.value)} ${used.unit}` });
  });
  watch(["solid", "is3d", "selection", "explode", "shown", "theme"], refresh);
  return { element, viewer: () => viewer };
}

/** A colour for each named part of a struct, or else for each cell. */
function modelColours({ pieces }: Mesh): number[] {
  const parts = new Map([...new Set(pieces.map(({ name }) => name))].map((name, part) => [name, part]));
  return pieces.map(({ name }, piece) => (parts.size > 1 ? parts.get(name)! : piece));
}
