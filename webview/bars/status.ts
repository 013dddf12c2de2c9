// What the pane says about its content: the summary, progress, and why there is nothing to see.
import { formatCount } from "../../src/measures/format.js";
import { button, progressRing } from "../controls.js";
import { capitalise, h } from "../dom.js";
import { post } from "../host.js";
import { isShowingModel, state, watch } from "../state.js";

/** Quicker work shows no progress. */
const QUIET_MS = 700;

export function createSummary(): HTMLElement {
  const element = h("p", { class: "summary", role: "status" });
  watch(["scene", "solid"], () => {
    const { scene, solid } = state;
    element.textContent =
      scene?.summary ??
      solid?.summary ??
      (solid && isShowingModel() ? formatCount(solid.mesh.pieces.length, "cell") : "");
  });
  return element;
}

export function createProgress(): HTMLElement {
  const words = h("span");
  const element = h(
    "div",
    { class: "card bar progress", hidden: true },
    progressRing(),
    words,
    button("Cancel", () => post({ type: "cancel" })),
  );
  let delay: number | undefined;
  watch(["stage"], () => {
    if (state.stage === null) {
      clearTimeout(delay);
      delay = undefined;
    } else delay ??= window.setTimeout(() => (element.hidden = false), QUIET_MS);
    element.hidden ||= delay === undefined;
    document.body.toggleAttribute("data-working", state.stage !== null);
    words.textContent = `${capitalise(state.stage ?? "done")}…`;
  });
  return element;
}

export function createFailureNotice(): HTMLElement {
  const words = h("span", { class: "text" });
  const show = button("Show", () => post({ type: "reveal", span: state.failure?.span ?? null }));
  const retry = button("Try again", () => post({ type: "retry" }));
  const element = h("div", { class: "card bar failure", role: "alert" }, words, show, retry);
  watch(["failure"], () => {
    const { failure, scene, solid } = state;
    element.hidden = !failure;
    if (!failure) return;
    const place = failure.span ? `Line ${failure.span[0] + 1}, column ${failure.span[1] + 1}: ` : "";
    words.textContent = `${place}${failure.message}${scene || solid ? " This is the last good picture." : ""}`;
    [show.hidden, retry.hidden] = [!failure.span, !!failure.span];
  });
  return element;
}

export function createEmptyNotice(): HTMLElement {
  const element = h("p", { class: "card empty" });
  watch(["scene", "failure"], () => {
    element.textContent = state.failure ? "" : (state.scene?.whyEmpty ?? "");
    element.hidden = element.textContent === "";
  });
  return element;
}
