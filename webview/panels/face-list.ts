import { formatArea, formatLength, formatPercent } from "../../src/measures/format.js";
import type { RoomScene, Scene } from "../../src/scene/scene.js";
import type { Tab } from "../controls.js";
import { faceFacts, faceTitle, isRoomScene } from "../describe-face.js";
import { capitalise, fill, h } from "../dom.js";
import { facesBox, holeCount } from "../faces.js";
import { bringIntoView } from "../plan/navigation.js";
import { select, selectByClick } from "../selection.js";
import { state, watch } from "../state.js";
import { List, swatch } from "./list.js";
import { NameEditor } from "./name-editor.js";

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

  const list: List = new List({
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
    onKey(index, key) {
      const renames = key === "F2" && state.scene?.noun === "room";
      if (renames) names.open(index);
      return renames;
    },
  });
  const names: NameEditor = new NameEditor(list, {
    count: () => order.length,
    faceAt: (row) => order[row],
    goTo(row) {
      select([order[row]]);
      bringIntoView(facesBox(state.scene!.faces, [order[row]]));
    },
  });
  list.element.addEventListener("dblclick", ({ target }) => {
    const row = order.indexOf([...state.selection][0]);
    if (state.scene?.noun === "room" && row >= 0 && !(target instanceof HTMLInputElement)) names.open(row);
  });
  const totals = h("p", { class: "hint totals" });
  const hint = h("p", { class: "aside hint" }, "F2 renames. Enter then goes on to the next room.");

  const sort = (): void => {
    const { value } = columns.find((column) => column.title === sorting.title) ?? columns[0];
    const values = Array.from(state.scene!.faces.areas.keys(), value);
    const compare = (a: number | string, b: number | string): number =>
      typeof a === "number" ? a - (b as number) : collator.compare(a, b as string);
    // Rows hold still under the name that is being typed.
    if (!names.isOpen || order.length !== values.length)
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
    columns = scene ? columnsOf(scene, (face) => names.nameOf(face)) : [];
    totals.textContent = scene && isRoomScene(scene) ? floorTotals(scene) : "";
    totals.hidden = totals.textContent === "";
    hint.hidden = scene?.noun !== "room";
    fill(head, ...columns.map(heading));
    if (scene) sort();
    else list.setCount(0);
  });
  watch(["selection", "theme"], () => {
    if (state.selection.size > 0) list.reveal(Math.max(0, order.indexOf([...state.selection].at(-1)!)));
    list.render();
  });
  return { id: "list", title, content: h("div", { class: "panel" }, head, list.element, totals, hint) };
}

function floorTotals({ floors, scale }: RoomScene): string {
  return floors.map(({ name, area }) => `${name}: ${formatArea(area, scale)}`).join(" · ");
}

function columnsOf(scene: Scene, nameOf: (face: number) => string): Column[] {
  const { noun, faces, scale } = scene;
  const number: Column = { title: "#", kind: "number", value: (face) => face + 1 };
  const name: Column = { title: "Name", kind: "text", value: nameOf };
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
    const floorNames = new Map(
      scene.floors.flatMap(({ name, rooms }) => rooms.map((room) => [room - 1, name])),
    );
    const floor: Column = { title: "Floor", kind: "text", value: (face) => floorNames.get(face)! };
    const printed: Column = {
      title: "Printed",
      kind: "measure",
      value: (face) => scene.printedAreas[face] || 0,
      format: (value) => (value > 0 ? formatArea(value, { ...scale, metresPerUnit: 1 }) : ""),
    };
    return [
      number,
      name,
      ...(floorNames.size > 0 ? [floor] : []),
      area,
      ...(scene.printedAreas.some((it) => it > 0) ? [printed] : floorNames.size > 0 ? [] : [perimeter]),
      { title: "Confidence", kind: "measure", value, format: formatPercent },
    ];
  }
  return faces.notes.length > 0 ? [number, note, area] : [number, area, perimeter, holes];
}
