import { formatArea, formatLength, formatPercent } from "../../src/measures/format.js";
import type { Scene } from "../../src/scene/scene.js";
import type { Tab } from "../controls.js";
import { faceFacts, faceTitle, isRoomScene } from "../describe-face.js";
import { capitalise, fill, h } from "../dom.js";
import { facesBox, holeCount } from "../faces.js";
import { bringIntoView } from "../plan/navigation.js";
import { select, selectByClick } from "../selection.js";
import { state, watch } from "../state.js";
import { List, swatch } from "./list.js";

interface Column {
  readonly title: string;
  readonly kind: "number" | "text" | "measure";
  readonly value: (face: number) => number | string;
  readonly format?: (value: number) => string;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** The cells, rooms or changes as a table that sorts by any column. */
export function createFaceList(): Tab {
  const title = h("span");
  const head = h("div", { class: "head" });
  let columns: Column[] = [];
  let order: number[] = [];
  let sorting = { title: "#", sign: 1 };

  const list = new List({
    id: "face",
    role: "listbox",
    label: "Cells or rooms",
    empty: "Nothing to list.",
    row(index) {
      const [scene, face] = [state.scene!, order[index]];
      const label = [faceTitle(scene, face), ...faceFacts(scene, face)].join(". ");
      const cells = columns.map(({ kind, value, format = String }) =>
        h("span", { class: kind }, format(value(face) as number)),
      );
      cells[0].prepend(swatch(state.theme.palette[scene.faces.colours[face]]));
      return {
        attributes: { "aria-selected": String(state.selection.has(face)), "aria-label": label, title: label },
        content: cells,
      };
    },
    choose(index, event, from) {
      if (event.shiftKey)
        select([...state.selection, ...order.slice(Math.min(from, index), Math.max(from, index) + 1)]);
      else selectByClick([order[index]], event);
      bringIntoView(facesBox(state.scene!.faces, [order[index]]));
    },
  });

  const sort = (): void => {
    const { value } = columns.find((column) => column.title === sorting.title) ?? columns[0];
    const values = Array.from(state.scene!.faces.areas.keys(), value);
    const compare = (a: number | string, b: number | string): number =>
      typeof a === "number" ? a - (b as number) : collator.compare(a, b as string);
    order = Array.from(values.keys()).sort((a, b) => sorting.sign * compare(values[a], values[b]));
    columns.forEach((column, i) => {
      const direction = column.title !== sorting.title ? "" : sorting.sign > 0 ? "ascending" : "descending";
      head.children[i].setAttribute("data-sorted", direction);
      head.children[i].setAttribute(
        "aria-label",
        `Sort by ${i === 0 ? "number" : column.title} ${direction}`.trim(),
      );
    });
    list.setCount(order.length);
  };
  const heading = (column: Column): HTMLElement => {
    const element = h("button", { class: column.kind }, column.title);
    element.addEventListener("click", () => {
      sorting = { title: column.title, sign: column.title === sorting.title ? -sorting.sign : 1 };
      sort();
    });
    return element;
  };

  watch(["scene", "mode"], () => {
    const { scene, mode } = state;
    title.textContent = capitalise(scene ? `${scene.noun}s` : mode);
    columns = scene ? columnsOf(scene) : [];
    fill(head, ...columns.map(heading));
    if (scene) sort();
    else list.setCount(0);
  });
  watch(["selection", "theme"], () => {
    if (state.selection.size > 0) list.reveal(Math.max(0, order.indexOf([...state.selection].at(-1)!)));
    list.render();
  });
  return { id: "list", title, content: h("div", { class: "panel" }, head, list.element) };
}

function columnsOf(scene: Scene): Column[] {
  const { noun, faces, scale } = scene;
  const number: Column = { title: "#", kind: "number", value: (face) => face + 1 };
  const name: Column = { title: "Name", kind: "text", value: (face) => faces.names[face] ?? "" };
  const note: Column = {
    title: noun === "change" ? "Change" : "Origin",
    kind: "text",
    value: (face) => faces.notes[face],
  };
  const area: Column = {
    title: "Area",
    kind: "measure",
    value: (face) => faces.areas[face],
    format: (value) => formatArea(value, scale),
  };
  const perimeter: Column = {
    title: "Perimeter",
    kind: "measure",
    value: (face) => faces.perimeters[face],
    format: (value) => formatLength(value, scale),
  };
  const holes: Column = { title: "Holes", kind: "measure", value: (face) => holeCount(faces, face) };
  if (noun === "change") return [number, name, note];
  if (isRoomScene(scene)) {
    const value = (face: number): number => scene.confidences[face];
    return [
      number,
      name,
      area,
      perimeter,
      { title: "Confidence", kind: "measure", value, format: formatPercent },
    ];
  }
  return faces.notes.length > 0 ? [number, note, area] : [number, area, perimeter, holes];
}
