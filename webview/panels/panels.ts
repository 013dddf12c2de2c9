import { createDoubtList } from "./doubt-list.js";
import { tabs } from "../controls.js";
import { h } from "../dom.js";
import { isShowing, state, update, watch } from "../state.js";
import { createDisplayOptions } from "./display-options.js";
import { createFaceList } from "./face-list.js";
import { createFindingList } from "./finding-list.js";
import { createLatticeTree } from "./lattice-tree.js";
import { createPlanSettings } from "./plan-settings.js";

export function createPanels(): HTMLElement {
  const element = h("aside");
  watch(["subject", "hasPanels"], () => {
    element.hidden = !state.subject || !state.hasPanels || isShowing("model");
    if (element.hidden || element.hasChildNodes()) return;
    const forPlans = [
      createDoubtList,
      createLatticeTree,
      createFindingList,
      createDisplayOptions,
      createPlanSettings,
    ];
    const list = [createFaceList, ...(isShowing("plan") ? forPlans : [])].map((create) => create());
    element.append(tabs(list, state.tab, (tab) => update({ tab })));
  });
  return element;
}
