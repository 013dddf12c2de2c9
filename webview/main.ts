import { createCorrectionsBar, createStaleNotice, createToolPrompt } from "./bars/corrections-bar.js";
import { createReadingBar } from "./bars/reading-bar.js";
import { createScaleBar } from "./bars/scale-bar.js";
import { createSelectionBar } from "./bars/selection-bar.js";
import { createEmptyNotice, createFailureNotice, createProgress, createSummary } from "./bars/status.js";
import { createToolbar } from "./bars/toolbar.js";
import { createZoomButtons } from "./bars/zoom-buttons.js";
import { connect } from "./connection.js";
import { h } from "./dom.js";
import { createPanels } from "./panels/panels.js";
import { showAll, zoomBy } from "./plan/navigation.js";
import { createPlanView } from "./plan/plan-view.js";
import { keepSelectionInPlace } from "./selection.js";
import { createSolidView } from "./solid/solid-view.js";
import { update } from "./state.js";
import { onThemeChange, readTheme } from "./theme.js";

keepSelectionInPlace();
const plan = createPlanView();
const solid = createSolidView();
const stage = h(
  "div",
  { class: "stage" },
  plan,
  solid.element,
  h(
    "div",
    { class: "notices" },
    createFailureNotice(),
    createToolPrompt(),
    createStaleNotice(),
    createEmptyNotice(),
  ),
  createProgress(),
  createZoomButtons(() => (plan.hidden ? solid.viewer() : { zoomBy, showAll })),
);
document.body.append(
  h(
    "main",
    {},
    h("div", { class: "bar headline" }, createSummary(), createScaleBar()),
    createToolbar(),
    createReadingBar(),
    createCorrectionsBar(),
    stage,
    createSelectionBar(),
  ),
  createPanels(),
);
onThemeChange(() => update({ theme: readTheme() }));
connect();
