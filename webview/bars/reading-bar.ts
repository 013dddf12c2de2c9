import { formatCount, formatLength, formatPercent } from "../../src/measures/format.js";
import type { RoomScene } from "../../src/scene/scene.js";
import { button } from "../controls.js";
import { h } from "../dom.js";
import { takeNextReading } from "../guidance.js";
import { startTool, TOOLS } from "../plan/tools.js";
import { isShowing, state, watch } from "../state.js";

/** Says how far the rooms can be trusted, and offers the remedies that concern the whole plan. */
export function createReadingBar(): HTMLElement {
  const trust = h("span", { class: "trust", role: "status" });
  const place = h("span", { class: "aside reading" });
  const next = button("Next reading", takeNextReading, { title: "Try other walls, or another door width" });
  const tools = (["walls", "not-walls", "door-width"] as const).map((name) =>
    button(TOOLS[name].label, () => startTool(name), { title: TOOLS[name].prompts.join(" ") }),
  );
  const element = h(
    "div",
    { class: "bar corrections", role: "toolbar", "aria-label": "Say how to read the drawing" },
    ...tools,
    next,
    place,
    trust,
  );
  watch(["subject", "mode", "rooms"], () => {
    element.hidden = !isShowing("plan") || state.mode !== "rooms";
    const rooms = state.rooms;
    next.toggleAttribute("disabled", !rooms || rooms.readings.length < 2);
    trust.textContent = rooms ? describeTrust(rooms) : "";
    trust.classList.toggle("doubtful", rooms?.trust?.isDoubtful === true);
    const index = rooms?.readings.findIndex(({ id }) => id === rooms.reading) ?? -1;
    place.hidden = index <= 0;
    if (!rooms || index < 0) return;
    const { walls, doorWidth } = rooms.readings[index];
    place.textContent = `${index + 1} of ${rooms.readings.length}`;
    place.title = `The walls are ${walls}, and a door is ${formatLength(doorWidth, rooms.scale)} wide.`;
  });
  return element;
}

function describeTrust({ trust, doubts }: RoomScene): string {
  if (!trust) return "";
  const lead = trust.isDoubtful ? "Doubtful: confidence" : "Confidence";
  const count = doubts.length > 0 ? ` · ${formatCount(doubts.length, "doubt")}` : "";
  return `${lead} ${formatPercent(trust.confidence)}${count}`;
}
