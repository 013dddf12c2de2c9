// What is saved in the plan's settings file.
import { formatCount, formatNumber } from "../../src/measures/format.js";
import type { Layer } from "../../src/svg/drawing.js";
import { button, checkbox, type Control, numberField, type Tab } from "../controls.js";
import { fill, h } from "../dom.js";
import { post } from "../host.js";
import { state, watch } from "../state.js";
import { correctionSection, guidanceSection } from "./room-settings.js";

export function createPlanSettings(): Tab {
  const content = h(
    "div",
    { class: "panel form" },
    toleranceField(),

    layerSection(),
    guidanceSection(),
    correctionSection(),
  );
  return { id: "settings", title: h("span", {}, "Settings"), content };
}

function toleranceField(): HTMLElement {
  const { element, set } = numberField(
    "Tolerance, in user units",
    { holds: (value) => value >= 0, expected: "a number, 0 or more" },
    (tolerance) => post({ type: "settings", changes: { tolerance } }),
  );
  watch(["cells"], () => {
    const { tolerance = 0, isToleranceDefault = true } = state.cells ?? {};
    set(
      isToleranceDefault
        ? { value: null, placeholder: `automatic: ${formatNumber(tolerance)}` }
        : { value: tolerance, placeholder: "automatic" },
    );
  });
  return element;
}

function layerSection(): HTMLElement {
  const choices = h("div", { class: "choices", role: "group", "aria-label": "Layers" });
  const reset = button("Read all layers", () =>
    post({ type: "settings", changes: { include: [], exclude: [] } }),
  );
  const section = h("section", {}, h("h2", {}, "Layers"), choices, reset);
  let boxes: Control<boolean>[] = [];
  let listed = "";
  watch(["cells"], () => {
    const { layers = [], include = [], exclude = [] } = state.cells ?? {};
    // The boxes are kept while the list is the same, and with them the keyboard's place.
    const patterns = JSON.stringify(layers.map(patternOf));
    if (patterns !== listed) {
      listed = patterns;
      boxes = layers.map((layer) =>
        checkbox(
          layer.kind === "layer" || layer.kind === "group" ? layer.name : `${layer.kind} ${layer.name}`,
          (isOn) => chooseLayer(layer, isOn),
        ),
      );
      fill(choices, ...boxes.map(({ element }) => element));
    }
    layers.forEach(({ included, kind, segments }, i) => {
      boxes[i].set(included);
      boxes[i].element.title = `${kind}, ${formatCount(segments, "segment")}`;
    });
    reset.hidden = include.length + exclude.length === 0;
    section.hidden = layers.length === 0 && reset.hidden;
  });
  return section;
}

function patternOf({ kind, name }: Layer): string {
  return `${kind}:${name}`;
}

function chooseLayer(layer: Layer, isOn: boolean): void {
  const { include, exclude } = state.cells!;
  const others = exclude.filter((pattern) => pattern !== patternOf(layer) && pattern !== layer.name);
  const widened = isOn && include.length > 0 ? { include: [...new Set([...include, patternOf(layer)])] } : {};
  post({ type: "settings", changes: { ...widened, exclude: isOn ? others : [...others, patternOf(layer)] } });
}
