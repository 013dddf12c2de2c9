import type { Point } from "../../src/geometry/point.js";
import { fill, h, oncePerFrame } from "../dom.js";
import { isShowingModel, state, watch } from "../state.js";
import { createBackdrop } from "./backdrop-image.js";
import { listenForGestures } from "./gestures.js";
import { drawHighlights } from "./highlights.js";
import { setHome, setPaneSize, viewport } from "./navigation.js";
import { nearMissRing } from "./near-miss-rings.js";
import { Pen } from "./pen.js";
import { drawPicture } from "./picture.js";
import { describeTarget, drawTarget, targetAt } from "./pointing.js";
import { Sheet } from "./sheet.js";

const HELP =
  "The plan. Arrows pan, plus and minus zoom, 0 shows all, N and P select the next and previous, Enter clicks the centre.";
const TOOLTIP_GAP = 14;

/** The 2D view: from the back, the original drawing, the picture, the highlights and the pointer's target. */
export function createPlanView(): HTMLElement {
  const backdrop = createBackdrop();
  // A pass spans frames, so it gets a copy of the state.
  const picture = new Sheet((pen) => drawPicture(pen, { ...state }));
  const highlights = new Sheet((pen) => drawHighlights(pen, { ...state }));
  const pointerCanvas = h<HTMLCanvasElement>("canvas", { class: "pointer" });
  const tooltip = h("div", { class: "tooltip", role: "tooltip", hidden: true });
  const element = h(
    "div",
    { class: "plan", tabindex: 0, role: "application", "aria-label": HELP },
    backdrop.element,
    picture.element,
    highlights.element,
    pointerCanvas,
    tooltip,
  );
  let pointer: Point | null = null;
  let hasTarget = false;

  const showTarget = (): void => {
    const target = pointer ? targetAt(pointer) : undefined;
    const [title, ...facts] = target ? describeTarget(target) : [];
    tooltip.hidden = title === undefined;
    element.dataset.target = target?.kind ?? "";
    if (target || hasTarget) {
      const pen = new Pen(pointerCanvas.getContext("2d")!, viewport());
      if (target) drawTarget(pen, target);
    }
    hasTarget = target !== undefined;
    if (!pointer || tooltip.hidden) return;
    fill(tooltip, h("strong", {}, title), ...facts.map((fact) => h("div", {}, fact)));
    const beside = (at: number, size: number, room: number): number =>
      at + TOOLTIP_GAP + size <= room ? at + TOOLTIP_GAP : Math.max(0, at - TOOLTIP_GAP - size);
    tooltip.style.translate = `${beside(pointer[0], tooltip.offsetWidth, element.clientWidth)}px ${beside(pointer[1], tooltip.offsetHeight, element.clientHeight)}px`;
  };

  const redraw = oncePerFrame(() => {
    if (element.hidden || element.clientWidth === 0 || element.clientHeight === 0) return;
    setPaneSize(element.clientWidth, element.clientHeight);
    const view = viewport();
    backdrop.place(view);
    const isDrawn = [picture, highlights].map((sheet) => sheet.advance(view)).every(Boolean);
    showTarget();
    element.ariaBusy = String(!isDrawn);
    element.dataset.view = `${view.x} ${view.y} ${view.scale}`;
    if (!isDrawn) redraw();
  });
  const redrawing = (sheet: Sheet) => (): void => {
    sheet.invalidate();
    element.ariaBusy = "true";
    redraw();
  };

  watch(["cells", "result"], () => {
    const box = (state.result ?? state.cells)?.box;
    if (box) setHome(box);
  });
  watch(["scene", "cells", "shown", "explode", "theme"], redrawing(picture));
  // Most edits move no ring, and the picture is dear.
  let rings = "";
  watch(["findings", "shown", "explode"], () => {
    const before = rings;
    rings = String(state.findings?.problems.flatMap((it) => nearMissRing(it, state) ?? []) ?? []);
    if (rings !== before) redrawing(picture)();
  });
  watch(["selection", "cells", "caret", "evidence", "explode", "theme"], redrawing(highlights));
  watch(["is3d", "subject"], () => (element.hidden = state.is3d || isShowingModel()));
  watch(["camera", "backdrop", "tool"], redraw);
  watch(["tool"], () => state.tool && element.focus());
  new ResizeObserver(redraw).observe(element);
  listenForGestures(element, (pixel) => {
    pointer = pixel;
    redraw();
  });
  return element;
}
