import { distance, type Point } from "../../src/geometry/point.js";
import { facesBox } from "../faces.js";
import { select } from "../selection.js";
import { state, update } from "../state.js";
import { bringIntoView, panBy, showAll, zoomBy } from "./navigation.js";
import { click } from "./pointing.js";

export const ZOOM_STEP = 1.5;
/** In pixels. */
const [PAN_STEP, LEAST_DRAG] = [40, 4];

/** `pointAt` hears where the pointer is, or null when it is away or dragging. The keyboard points at the centre. */
export function listenForGestures(element: HTMLElement, pointAt: (pixel: Point | null) => void): void {
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const held = new Map<number, Point>();
  let travelled = 0;

  element.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    held.set(event.pointerId, pixelOf(event));
    travelled = held.size > 1 ? Infinity : 0;
  });
  element.addEventListener("pointermove", (event) => {
    const [from, to] = [held.get(event.pointerId), pixelOf(event)];
    if (!from) return pointAt(to);
    travelled = Math.max(travelled, distance(from, to));
    if (travelled < LEAST_DRAG) return;
    const otherFinger = [...held.values()].find((pixel) => pixel !== from);
    held.set(event.pointerId, to);
    pointAt(null);
    if (otherFinger) zoomBy(distance(to, otherFinger) / (distance(from, otherFinger) || 1), otherFinger);
    else panBy(to[0] - from[0], to[1] - from[1]);
  });
  element.addEventListener("pointerup", (event) => {
    if (held.delete(event.pointerId) && travelled < LEAST_DRAG && event.button === 0)
      click(pixelOf(event), event);
  });
  element.addEventListener("pointercancel", (event) => held.delete(event.pointerId));
  for (const leaving of ["pointerleave", "blur"]) element.addEventListener(leaving, () => pointAt(null));
  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad arrives as small steps with Ctrl.
      const rate = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 0.05 : event.ctrlKey ? 0.01 : 0.002;
      zoomBy(Math.exp(Math.min(0.5, Math.max(-0.5, -event.deltaY * rate))), pixelOf(event));
    },
    { passive: false },
  );
  element.addEventListener("keydown", (event) => {
    const centre: Point = [element.clientWidth / 2, element.clientHeight / 2];
    const action = keyAction(event, centre);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
    pointAt(centre);
  });
}

function keyAction(event: KeyboardEvent, centre: Point): (() => void) | undefined {
  const { scene, selection, tool } = state;
  const count = scene?.faces.areas.length ?? 0;
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey)
    return event.key === "a" ? () => select(Array(count).keys()) : undefined;
  const step = event.shiftKey ? 4 : PAN_STEP;
  const selectNext = (by: number): void => {
    if (!scene || count === 0) return;
    const face = (([...selection].at(-1) ?? (by > 0 ? -1 : 0)) + by + count) % count;
    select([face]);
    bringIntoView(facesBox(scene.faces, [face]));
  };
  const actions: Partial<Record<string, () => void>> = {
    ArrowLeft: () => panBy(step, 0),
    ArrowRight: () => panBy(-step, 0),
    ArrowUp: () => panBy(0, step),
    ArrowDown: () => panBy(0, -step),
    "+": () => zoomBy(ZOOM_STEP),
    "=": () => zoomBy(ZOOM_STEP),
    "-": () => zoomBy(1 / ZOOM_STEP),
    "0": showAll,
    n: () => selectNext(1),
    p: () => selectNext(-1),
    Enter: () => click(centre, event),
    Escape: () => (tool ? update({ tool: null }) : select([])),
  };
  return actions[event.key];
}
