import type { Point } from "../../src/geometry/point.js";
import type { Correction } from "../../src/rooms/correction.js";
import { button } from "../controls.js";
import { h } from "../dom.js";
import { faceLabel } from "../faces.js";
import { canUndo, undo } from "../guidance.js";
import { post } from "../host.js";
import { startTool, TOOLS } from "../plan/tools.js";
import { select } from "../selection.js";
import { isShowing, state, update, watch } from "../state.js";

/** Offers what can be done with the selected rooms or, with none selected, the tools. */
export function createCorrectionsBar(): HTMLElement {
  const points = (): Point[] => Array.from(state.selection, (room) => faceLabel(state.scene!.faces, room));
  const correct = (corrections: Correction[]): void => post({ type: "correct", corrections });

  const isSelected =
    (least: number, most = Infinity) =>
    (): boolean =>
      state.selection.size >= least && state.selection.size <= most;

  const buttons: [HTMLElement, isOffered: () => boolean][] = [
    [button("Merge", () => correct([{ kind: "merge", points: points() }])), isSelected(2)],
    [
      button("Rename…", () =>
        post({
          type: "rename",
          at: points()[0],
          name: state.scene!.faces.names[[...state.selection][0]] ?? "",
        }),
      ),
      isSelected(1, 1),
    ],
    [
      button("Not a room", () => {
        correct(points().map((at) => ({ kind: "not-a-room", at })));
        select([]);
      }),
      isSelected(1),
    ],
    [button("Deselect", () => select([])), isSelected(1)],
    ...(["add-separator", "remove-separator", "room"] as const).map((name): (typeof buttons)[number] => [
      button(TOOLS[name].label, () => startTool(name)),
      isSelected(0, 0),
    ]),
    [button("Undo", undo, { title: "Undo the last change to the rooms" }), canUndo],
  ];
  const element = h(
    "div",
    { class: "bar corrections", role: "toolbar", "aria-label": "Correct the rooms" },
    ...buttons.map(([it]) => it),
  );
  watch(["subject", "mode", "selection", "rooms"], () => {
    element.hidden = !isShowing("plan") || state.mode !== "rooms";
    for (const [it, isOffered] of buttons) it.hidden = !isOffered();
  });
  return element;
}

/** Says what a tool is waiting for. */
export function createToolPrompt(): HTMLElement {
  const words = h("span", { class: "text" });
  const element = h(
    "div",
    { class: "card bar prompt", role: "status" },
    words,
    button("Cancel", () => update({ tool: null })),
  );
  watch(["tool"], () => {
    const { tool } = state;
    element.hidden = !tool;
    words.textContent = tool ? TOOLS[tool.name].prompts[tool.points.length] : "";
  });
  return element;
}

/** A correction that changes nothing would otherwise look like a dead button. */
export function createStaleNotice(): HTMLElement {
  const element = h("p", { class: "card", role: "status" });
  watch(["rooms", "mode"], () => {
    const reason = state.rooms?.corrections.at(-1)?.staleReason;
    element.hidden = !reason || state.mode !== "rooms";
    element.textContent = reason ? `The last correction has no effect. ${reason}` : "";
  });
  return element;
}
