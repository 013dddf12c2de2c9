import { formatArea, formatCount, formatLength } from "../../src/measures/format.js";
import { faceFacts, faceTitle } from "../describe-face.js";
import { h } from "../dom.js";
import { selectionOutline } from "../plan/highlights.js";
import { isShowingModel, state, watch } from "../state.js";

/** One face's facts, or a chain's area and boundary. */
export function createSelectionBar(): HTMLElement {
  const element = h("p", { class: "selected", role: "status" });
  watch(["selection", "solid"], () => {
    element.title = element.textContent = describeSelection();
    element.classList.toggle("aside", state.selection.size === 0);
  });
  return element;
}

function describeSelection(): string {
  const { scene, solid, selection } = state;
  const [first] = selection;
  if (selection.size === 0)
    return "Click to select, with Ctrl or Shift to add. Drag to move, scroll to zoom.";
  if (isShowingModel() || !scene) {
    const { name = "", category = null } = solid?.mesh.pieces[first] ?? {};
    const facts = [`Cell ${first + 1}`, solid?.notes?.[first], name, category].filter(Boolean);
    return selection.size === 1 ? facts.join(" · ") : `${formatCount(selection.size, "cell")} selected`;
  }
  if (selection.size === 1) return [faceTitle(scene, first), ...faceFacts(scene, first)].join(" · ");

  const area = [...selection].reduce((sum, face) => sum + scene.faces.areas[face], 0);
  const outline = selectionOutline(selection);
  let length = 0;
  for (let i = 0; i < outline.length; i += 4)
    length += Math.hypot(outline[i + 2] - outline[i], outline[i + 3] - outline[i + 1]);
  return `Chain of ${formatCount(selection.size, scene.noun)} · Area ${formatArea(area, scene.scale)} · Boundary ${formatLength(length, scene.scale)}`;
}
