// Where the scale came from, and the ways to give another.
import { boxAround } from "../../src/geometry/box.js";
import { formatUnitLength } from "../../src/measures/format.js";
import type { ShownEvidence } from "../../src/scene/scene.js";
import { button, checkbox, type Tab } from "../controls.js";
import { fill, h } from "../dom.js";
import { post } from "../host.js";
import { bringIntoView } from "../plan/navigation.js";
import { startTool, TOOLS } from "../plan/tools.js";
import { state, update, watch } from "../state.js";
import { mapSection } from "./map-place.js";

export function createScalePanel(): Tab {
  const message = h("p");
  const warning = h("p", { class: "complaint" });
  const items = h("ul", { class: "doubts evidence" });
  const accept = button("Accept the estimate", acceptEstimate);
  const remove = button("Remove your scale", () => setScale(null));
  const feet = checkbox("Feet", (isOn) =>
    post({ type: "settings", changes: { units: isOn ? "imperial" : "metric" } }),
  );
  watch(["rooms"], () => {
    const rooms = state.rooms;
    const report = rooms?.scaleReport;
    const estimate = report?.estimatedMetresPerUnit ?? null;
    const offer =
      estimate === null ? "" : ` By the width of a door, one user unit is ≈ ${formatUnitLength(estimate)}.`;
    message.textContent = (report?.message ?? "") + offer;
    // Any other warning only lists the evidence, which stands below.
    warning.textContent =
      ((report?.source === "user" || report?.source === "anchors") && report.warning) || "";
    warning.hidden = warning.textContent === "";
    accept.hidden = estimate === null;
    remove.hidden = !report?.isSaved;
    feet.set(rooms?.scale.units === "imperial");
    fill(items, ...(report?.evidence ?? []).map(createItem));
  });
  const ways = h(
    "div",
    { class: "bar" },
    accept,
    button("Type a scale…", () => post({ type: "scale", length: null })),
    button(TOOLS.scale.label, () => startTool("scale")),
    remove,
    feet.element,
  );
  return {
    id: "scale",
    title: h("span", {}, "Scale"),
    content: h("div", { class: "panel form" }, message, warning, ways, items, mapSection()),
  };
}

export function acceptEstimate(): void {
  setScale(state.rooms!.scaleReport.estimatedMetresPerUnit);
}

/** Opens the panel, and marks in the plan what the scale rests on. */
export function showScale(): void {
  update({ tab: "scale", hasPanels: true });
  showEvidence(state.rooms!.scaleReport.evidence.filter(({ objection }) => objection === null));
}

function setScale(metresPerUnit: number | null): void {
  post({ type: "settings", changes: { metresPerUnit } });
}

function createItem(evidence: ShownEvidence): HTMLElement {
  const { sentence, places, metresPerUnit, objection } = evidence;
  const isInUse = objection === null && state.rooms!.scale.metresPerUnit !== null;
  return h(
    "li",
    {},
    h("p", {}, sentence),
    h(
      "div",
      { class: "bar" },
      places.length > 0 && button("Show", () => showEvidence([evidence])),
      metresPerUnit !== null && !isInUse && button("Use it", () => setScale(metresPerUnit)),
    ),
  );
}

function showEvidence(evidence: readonly ShownEvidence[]): void {
  const points = evidence.flatMap(({ places, lines }) => [...places, ...lines.flat()]);
  if (points.length === 0) return update({ evidence });
  // The texts are only in the original drawing.
  update({ evidence, is3d: false, explode: 0, shown: { ...state.shown, backdrop: true } });
  const { minX, minY, maxX, maxY } = boxAround(points, state.rooms!.doorWidth ?? 0);
  bringIntoView([minX, minY, maxX - minX, maxY - minY]);
}
