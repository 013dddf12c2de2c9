// Where the plan is on the Earth, for GeoJSON.
import { formatNumber } from "../../src/measures/format.js";
import { button, numberField, signButton } from "../controls.js";
import { fill, h } from "../dom.js";
import { post } from "../host.js";
import { startTool, TOOLS } from "../plan/tools.js";
import { state, watch } from "../state.js";

export function mapSection(): HTMLElement {
  const advice = h("p", { class: "aside" });
  const items = h("ul");
  const add = button(TOOLS.anchor.label, () => startTool("anchor"));
  const bearing = numberField(
    "Bearing of the page's top, in degrees",
    { holds: () => true, expected: "a number" },
    (value) => post({ type: "settings", changes: { bearing: value } }),
  );
  watch(["rooms"], () => {
    const { anchors = [], bearing: degrees = null } = state.rooms?.placing ?? {};
    const hasScale = (state.rooms?.scale.metresPerUnit ?? null) !== null;
    advice.textContent =
      anchors.length === 0
        ? "Anchors put a GeoJSON export at its longitude and latitude."
        : anchors.length === 1 && !hasScale
          ? "Give the scale, or add a second anchor."
          : "";
    add.hidden = anchors.length > 1;
    bearing.element.hidden = anchors.length !== 1;
    bearing.set({ value: degrees, placeholder: "0: north" });
    fill(
      items,
      ...anchors.map((anchor) => {
        const others = anchors.filter((it) => it !== anchor);
        const remove = signButton("×", "Remove the anchor", () =>
          post({ type: "settings", changes: { anchors: others.length > 0 ? others : null } }),
        );
        return h(
          "li",
          {},
          remove,
          `(${anchor.at.map(formatNumber).join(", ")}) is at ${anchor.latitude}, ${anchor.longitude}`,
        );
      }),
    );
  });
  return h("section", {}, h("h2", {}, "Place on the Earth"), advice, items, add, bearing.element);
}
