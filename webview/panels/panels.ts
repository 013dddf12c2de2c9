import { tabs } from "../controls.js";
import { h } from "../dom.js";
import { isShowing, isShowingModel, state, update, watch } from "../state.js";
import { createDisplayOptions } from "./display-options.js";
import { createDoubtList } from "./doubt-list.js";
import { createFaceList } from "./face-list.js";
import { createFindingList } from "./finding-list.js";
import { createLatticeTree } from "./lattice-tree.js";
import { createPlanSettings } from "./plan-settings.js";
import { createScalePanel } from "./scale-panel.js";

export function createPanels(): HTMLElement {
  const element = h("aside");
  watch(["subject", "hasPanels"], () => {
    element.hidden = !state.subject || !state.hasPanels || isShowingModel();
    if (element.hidden || element.hasChildNodes()) return;
    const forPlans = [
      createDoubtList,
      createScalePanel,
      createLatticeTree,
      createFindingList,
      createDisplayOptions,
      createPlanSettings,
    ];
    const list = [createFaceList, ...(isShowing("plan") ? forPlans : [])].map((create) => create());
    const panels = tabs(list, state.tab, (tab) => update({ tab, ...(tab !== "scale" && { evidence: [] }) }));
    element.append(panels.element);
    watch(["tab"], () => panels.set(state.tab));
  });
  return element;
}
