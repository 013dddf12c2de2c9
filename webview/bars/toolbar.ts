import type { Mode } from "../../src/extension/protocol.js";
import { button, signButton, slider, toggleButton } from "../controls.js";
import { capitalise, h } from "../dom.js";
import { post } from "../host.js";
import { isShowing, isShowingModel, state, update, watch } from "../state.js";

export function createToolbar(): HTMLElement {
  const modes = (["cells", "rooms"] as const).map(modeButton);
  const solid = toggleButton("3D", "Show the plan in 3D", () => update({ is3d: !state.is3d, tool: null }));
  const explode = slider("Explode", (value) => update({ explode: value }));
  const exporter = button("Export…", () => post({ type: "export" }));
  const source = button("Edit JSON", () => post({ type: "reveal", span: null }));
  const panels = signButton("▤", "Show or hide the details", () => update({ hasPanels: !state.hasPanels }));
  const views = h(
    "div",
    { class: "bar" },
    h("div", { class: "switch", role: "group", "aria-label": "Show cells or rooms" }, ...modes),
    solid.element,
  );

  watch(["is3d"], () => solid.set(state.is3d));
  watch(["explode"], () => explode.set(state.explode));
  watch(["subject"], () => {
    views.hidden = !isShowing("plan");
    explode.element.hidden = isShowing("comparison");
    exporter.hidden = isShowing("model");
    panels.hidden = isShowingModel();
    source.hidden = !isShowing("model");
  });
  return h(
    "div",
    { class: "bar toolbar", role: "toolbar", "aria-label": "Preview" },
    views,
    explode.element,
    h("div", { class: "bar end" }, exporter, source, panels),
  );
}

function modeButton(mode: Mode): HTMLElement {
  const title = mode === "cells" ? "Every area that lines enclose" : "What a person would call rooms";
  const { element, set } = toggleButton(capitalise(mode), title, () =>
    update({ mode, tool: null, height: null }),
  );
  watch(["mode"], () => set(state.mode === mode));
  return element;
}
