// The toolkit is deprecated upstream, so this is the only file that knows of it.
import {
  type Checkbox,
  type Panels,
  provideVSCodeDesignSystem,
  type TextField,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
  vsCodeTextField,
} from "@vscode/webview-ui-toolkit";
import { type Attributes, h } from "./dom.js";

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodePanels(),
  vsCodePanelTab(),
  vsCodePanelView(),
  vsCodeTextField(),
);

/** A control that shows a value. Setting it does not count as the user's change. */
export interface Control<Value> {
  readonly element: HTMLElement;
  readonly set: (value: Value) => void;
}

export function button(label: string, press: () => void, attributes: Attributes = {}): HTMLElement {
  const element = h("vscode-button", { appearance: "secondary", ...attributes }, label);
  element.addEventListener("click", () => element.hasAttribute("disabled") || press());
  return element;
}

/** A button that shows only a sign, with `label` for its tooltip and for screen readers. */
export function signButton(sign: string, label: string, press: () => void): HTMLElement {
  return button(sign, press, { appearance: "icon", "aria-label": label, title: label });
}

export function toggleButton(label: string, title: string, press: () => void): Control<boolean> {
  const element = button(label, press, { title });
  return {
    element,
    set(isPressed) {
      element.setAttribute("appearance", isPressed ? "primary" : "secondary");
      element.setAttribute("aria-pressed", String(isPressed));
    },
  };
}

export function checkbox(label: string, change: (isChecked: boolean) => void): Control<boolean> {
  const element = h<Checkbox>("vscode-checkbox", {}, label);
  let known = false;
  element.addEventListener("change", () => element.checked !== known && change((known = element.checked)));
  return { element, set: (isChecked) => (element.checked = known = isChecked) };
}

/** A field for a number. Empty means null, for which `placeholder` says what is used instead. */
export function numberField(
  label: string,
  accepts: { readonly holds: (value: number) => boolean; readonly expected: string },
  change: (value: number | null) => void,
): Control<{ value: number | null; placeholder: string }> {
  const field = h<TextField>("vscode-text-field", { size: 14 }, label);
  const complaint = h("span", { class: "complaint", role: "alert" });
  let known = "";
  field.addEventListener("change", () => {
    const text = field.value.trim();
    const isValid = text === "" || (Number.isFinite(Number(text)) && accepts.holds(Number(text)));
    complaint.textContent = isValid ? "" : `Expected ${accepts.expected}.`;
    if (isValid) change(text === "" ? null : Number(text));
  });
  return {
    element: h("div", { class: "field" }, field, complaint),
    set({ value, placeholder }) {
      field.placeholder = placeholder;
      // Leave alone what the user is typing.
      if (known !== String(value ?? "")) field.value = known = String(value ?? "");
    },
  };
}

/** From 0 to 1. The toolkit has no slider. */
export function slider(label: string, change: (value: number) => void): Control<number> {
  const input = h<HTMLInputElement>("input", { type: "range", min: 0, max: 1, step: 0.02 });
  input.addEventListener("input", () => change(input.valueAsNumber));
  return {
    element: h("label", { class: "slider" }, label, input),
    set: (value) => (input.valueAsNumber = value),
  };
}

/** Without a GPU the toolkit's own ring takes half a core, away from the work that it stands for. */
export function progressRing(): HTMLElement {
  return h("span", { class: "ring", role: "progressbar", "aria-label": "Working" });
}

export interface Tab {
  readonly id: string;
  readonly title: HTMLElement;
  readonly content: HTMLElement;
}

export function tabs(list: readonly Tab[], active: string, change: (id: string) => void): Control<string> {
  const element = h<Panels>(
    "vscode-panels",
    { "aria-label": "Details", activeid: list.some(({ id }) => id === active) ? active : list[0].id },
    ...list.map(({ id, title }) => h("vscode-panel-tab", { id }, title)),
    ...list.map(({ id, content }) => h("vscode-panel-view", { id: `${id}-view` }, content)),
  );
  element.addEventListener("change", (event) => event.target === element && change(element.activeid));
  return { element, set: (id) => list.some((tab) => tab.id === id) && element.setAttribute("activeid", id) };
}
