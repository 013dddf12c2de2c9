import type { ShownDoubt } from "../../src/scene/scene.js";
import { button, type Tab } from "../controls.js";
import { fill, h } from "../dom.js";
import { facesBox } from "../faces.js";
import { takeNextReading } from "../guidance.js";
import { post } from "../host.js";
import { bringIntoView } from "../plan/navigation.js";
import { select } from "../selection.js";
import { state, update, watch } from "../state.js";

const MOST_LISTED = 100;

/** What may be wrong with the rooms, each with its remedies. */
export function createDoubtList(): Tab {
  const title = h("span");
  const items = h("ul", { class: "doubts" });
  const rest = h("p", { class: "aside" });
  watch(["rooms"], () => {
    const doubts = state.rooms?.doubts ?? [];
    title.textContent = doubts.length > 0 ? `Doubts ${doubts.length}` : "Doubts";
    fill(items, ...doubts.slice(0, MOST_LISTED).map(createItem));
    const more = doubts.length - MOST_LISTED;
    rest.textContent =
      doubts.length === 0 ? "No doubts about the rooms." : more > 0 ? `${more} more are not listed.` : "";
  });
  return { id: "doubts", title, content: h("div", { class: "panel form" }, items, rest) };
}

function createItem(doubt: ShownDoubt): HTMLElement {
  const buttons = [
    doubt.at && button("Show", () => show(doubt)),
    ...doubt.remedies.map(({ title, correction }) =>
      button(title, () => post({ type: "correct", corrections: [correction] })),
    ),
    doubt.code === "reading" && state.rooms!.readings.length > 1 && button("Next reading", takeNextReading),
  ];
  return h("li", {}, h("p", {}, doubt.message), h("div", { class: "bar" }, ...buttons));
}

function show({ at, room }: ShownDoubt): void {
  update({ mode: "rooms", is3d: false });
  const { faces, doorWidth } = state.rooms!;
  const [[x, y], reach] = [at!, doorWidth ?? 0];
  select(room === null ? [] : [room - 1]);
  bringIntoView(room === null ? [x - reach, y - reach, 2 * reach, 2 * reach] : facesBox(faces, [room - 1]));
}
