import type { ShownScale } from "../../src/scene/scene.js";
import { button } from "../controls.js";
import { h } from "../dom.js";
import { acceptEstimate, showScale } from "../panels/scale-panel.js";
import { startTool, TOOLS } from "../plan/tools.js";
import { isShowing, state, watch } from "../state.js";

const SOURCES: Record<NonNullable<ShownScale["source"]>, string> = {
  user: "Your scale",
  anchors: "Scale from your anchors",
  exporter: "Scale from the file's units",
  note: "Scale from a note",
  dimensions: "Scale from dimensions",
  "scale-bar": "Scale from a scale bar",
  "room-areas": "Scale from printed areas",
  "room-sizes": "Scale from printed sizes",
};

/** Says where the scale came from. Without one, it offers the estimate and a way to correct it. */
export function createScaleBar(): HTMLElement {
  const source = h("button", { class: "scale-source", title: "Show the evidence" });
  source.addEventListener("click", showScale);
  const accept = button("Accept ≈", acceptEstimate, {
    title: "Take the estimate from the door width as the scale",
  });
  const correct = button("Set scale", () => startTool("scale"), { title: TOOLS.scale.label });
  const element = h(
    "div",
    { class: "bar end", role: "group", "aria-label": "Scale" },
    source,
    accept,
    correct,
  );
  watch(["subject", "mode", "rooms"], () => {
    const report = state.rooms?.scaleReport;
    const isRooms = state.mode === "rooms";
    element.hidden = !isShowing("plan") || !report || (!isRooms && report.source === null);
    if (!report) return;
    const hasEstimate = report.estimatedMetresPerUnit !== null;
    const unknown =
      report.evidence.length > 0 ? "Scale in doubt" : hasEstimate ? "≈ from the doors" : "No scale";
    source.textContent =
      report.source === null ? unknown : SOURCES[report.source] + (report.warning ? ": check it" : "");
    source.classList.toggle("doubtful", report.warning !== null);
    accept.hidden = !hasEstimate;
    correct.hidden = report.source !== null;
  });
  return element;
}
