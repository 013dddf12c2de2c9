import { signButton } from "../controls.js";
import { h } from "../dom.js";
import { ZOOM_STEP } from "../plan/gestures.js";

export interface Zoomable {
  readonly zoomBy: (factor: number) => void;
  readonly showAll: () => void;
}

export function createZoomButtons(current: () => Zoomable | undefined): HTMLElement {
  return h(
    "div",
    { class: "card zoom", role: "group", "aria-label": "Zoom" },
    signButton("+", "Zoom in", () => current()?.zoomBy(ZOOM_STEP)),
    signButton("−", "Zoom out", () => current()?.zoomBy(1 / ZOOM_STEP)),
    signButton("□", "Show all", () => current()?.showAll()),
  );
}
