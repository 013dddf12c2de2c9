import { checkbox, type Tab } from "../controls.js";
import { h } from "../dom.js";
import { state, type Toggle, update, watch } from "../state.js";

const TOGGLES: readonly (readonly [Toggle, label: string, isForCellsOnly: boolean])[] = [
  ["cellNumbers", "Cell and room numbers", false],
  ["edgeNumbers", "Edge numbers", true],
  ["vertexNumbers", "Vertex numbers", true],
  ["backdrop", "Original drawing", false],
  ["findings", "Near misses", false],
  ["doubts", "Doubts about rooms", false],
  ["bridges", "Bridge edges", true],
  ["dangling", "Dangling edges", true],
  ["cut", "Cut edges", true],
  ["components", "Biconnected components", true],
  ["evenDepth", "Even depth as solid", true],
];

export function createDisplayOptions(): Tab {
  const boxes = TOGGLES.map(([toggle, label, isForCellsOnly]) => {
    const { element, set } = checkbox(label, (isOn) => update({ shown: { ...state.shown, [toggle]: isOn } }));
    // The style sheet draws a sample of the line beside its name.
    element.dataset.toggle = toggle;
    watch(["shown", "mode"], () => {
      set(state.shown[toggle]);
      element.hidden = isForCellsOnly && state.mode !== "cells";
    });
    return element;
  });
  const content = h(
    "div",
    { class: "panel form" },
    h("div", { class: "choices", role: "group", "aria-label": "Show" }, ...boxes),
  );
  return { id: "show", title: h("span", {}, "Show"), content };
}
