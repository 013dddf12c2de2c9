// The saved settings that change the rooms, each with a way to take it back.
import { formatCount, formatNumber } from "../../src/measures/format.js";
import type { Correction } from "../../src/rooms/correction.js";
import type { WallRule } from "../../src/rooms/wall-rule.js";
import { numberField, signButton } from "../controls.js";
import { type Child, fill, h } from "../dom.js";
import { guide } from "../guidance.js";
import { post } from "../host.js";
import { state, watch } from "../state.js";

export function guidanceSection(): HTMLElement {
  const door = numberField(
    "Door width, in user units",
    { holds: (value) => value > 0, expected: "a number above 0" },
    (doorWidth) => guide({ type: "settings", changes: { doorWidth } }),
  );
  const items = h("ul");
  watch(["rooms"], () => {
    const { guidance = {}, doorWidth = null, readings = [] } = state.rooms ?? {};
    const { wallRules = [], reading } = guidance;
    const isEstimate = doorWidth !== null && guidance.doorWidth === undefined;
    door.set({
      value: guidance.doorWidth ?? null,
      placeholder: isEstimate ? `automatic: ${formatNumber(doorWidth)}` : "automatic",
    });
    fill(
      items,
      ...wallRules.map((rule) =>
        removable(describeRule(rule), () =>
          guide({ type: "settings", changes: { wallRules: wallRules.filter((it) => it !== rule) } }),
        ),
      ),
      reading !== undefined &&
        removable(`Reading: ${readings.find(({ id }) => id === reading)?.walls ?? reading}`, () =>
          guide({ type: "settings", changes: { reading: null } }),
        ),
    );
  });
  return h("section", {}, door.element, items);
}

export function correctionSection(): HTMLElement {
  const items = h("ul");
  const section = h("section", {}, h("h2", {}, "Corrections to the rooms"), items);
  watch(["rooms"], () => {
    const corrections = state.rooms?.corrections ?? [];
    section.hidden = corrections.length === 0;
    fill(
      items,
      ...corrections.map(({ correction, staleReason }) =>
        removable(
          describeCorrection(correction),
          () => post({ type: "uncorrect", correction }),
          staleReason !== null && h("span", { class: "complaint" }, staleReason),
        ),
      ),
    );
  });
  return section;
}

function removable(words: string, remove: () => void, remark: Child = null): HTMLElement {
  return h("li", {}, signButton("✕", `Undo: ${words}`, remove), words, remark);
}

function describeRule({ isWall, stroke, fill, strokeWidth, dashed, layer }: WallRule): string {
  const traits = [
    stroke !== null && `${dashed ? "dashed " : ""}${stroke} lines`,
    strokeWidth !== undefined && `${formatNumber(strokeWidth)} wide`,
    fill !== null && `filled ${fill}`,
    layer !== undefined && `in ${layer}`,
  ];
  return `${isWall ? "Walls" : "Not walls"}: ${traits.filter(Boolean).join(", ")}`;
}

function describeCorrection(correction: Correction): string {
  const place = (point: readonly number[]): string => `(${point.map(formatNumber).join(", ")})`;
  switch (correction.kind) {
    case "merge":
      return `Merge ${formatCount(correction.points.length, "room")}`;
    case "add-separator":
      return `Separator from ${place(correction.from)}`;
    case "remove-separator":
      return `No separator at ${place(correction.at)}`;
    case "not-a-room":
      return `Not a room at ${place(correction.at)}`;
    case "room":
      return `Room at ${place(correction.at)}`;
    case "rename":
      return `Name “${correction.name}”`;
  }
}
