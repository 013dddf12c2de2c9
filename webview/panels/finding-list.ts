import type { Problem } from "../../src/scene/scene.js";
import { button, type Tab } from "../controls.js";
import { h } from "../dom.js";
import { post } from "../host.js";
import { bringIntoView } from "../plan/navigation.js";
import { state, watch } from "../state.js";
import { List } from "./list.js";

const SIGNS = { error: "✖", warning: "▲", information: "●", hint: "" };

/** The same findings as in Problems, which leaves out hints too. */
export function createFindingList(): Tab {
  const title = h("span");
  const more = h("span", { class: "aside" });
  const fixAll = button("Fix all", () => post({ type: "fix-all" }), {
    title: "Close near misses, trim overshoots and remove duplicates",
  });
  let problems: readonly Problem[] = [];

  const list = new List({
    id: "finding",
    role: "listbox",
    label: "Findings",
    empty: "No findings.",
    row(index) {
      const { severity, message, span, code } = problems[index];
      return {
        attributes: {
          title: `${message} (${code})`,
          "aria-label": `${severity}, line ${span[0] + 1}: ${message}`,
        },
        content: [
          h("span", { class: `sign ${severity}` }, SIGNS[severity]),
          h("span", { class: "text" }, message),
          h("span", { class: "aside" }, `line ${span[0] + 1}`),
        ],
      };
    },
    choose(index) {
      const { span, at } = problems[index];
      post({ type: "reveal", span });
      if (at) bringIntoView([...at, 0, 0]);
    },
  });

  watch(["findings"], () => {
    const omitted = state.findings?.omitted ?? 0;
    problems = state.findings?.problems.filter(({ severity }) => severity !== "hint") ?? [];
    title.textContent = problems.length > 0 ? `Findings ${problems.length + omitted}` : "Findings";
    more.textContent = omitted > 0 ? `${omitted} more are not listed.` : "";
    fixAll.hidden = !problems.some(({ fix }) => fix);
    list.setCount(problems.length);
  });
  return {
    id: "findings",
    title,
    content: h("div", { class: "panel" }, list.element, h("div", { class: "bar" }, fixAll, more)),
  };
}
