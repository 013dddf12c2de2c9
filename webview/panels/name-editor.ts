// Types rooms' names in the list, one row after another.
import type { Point } from "../../src/geometry/point.js";
import { h } from "../dom.js";
import { faceLabel } from "../faces.js";
import { post } from "../host.js";
import { state, watch } from "../state.js";
import type { List } from "./list.js";

export interface NamedRows {
  readonly count: () => number;
  readonly faceAt: (row: number) => number;
  readonly goTo: (row: number) => void;
}

export class NameEditor {
  private readonly input = h<HTMLInputElement>("input", {
    class: "name-editor",
    hidden: true,
    spellcheck: "false",
  });
  /** Names that were sent, by the place of their room, until the rooms come back with them. */
  private readonly sent = new Map<string, string>();
  private editing: { readonly row: number; readonly at: Point; readonly name: string } | null = null;

  constructor(
    private readonly list: List,
    private readonly rows: NamedRows,
  ) {
    list.element.append(this.input);
    this.input.addEventListener("keydown", (event) => this.press(event));
    this.input.addEventListener("blur", () => document.hasFocus() && this.finish(true));
    watch(["stage"], () => {
      if (state.stage !== null || this.sent.size === 0) return;
      this.sent.clear();
      list.render();
    });
    watch(["mode"], () => this.finish(false));
  }

  get isOpen(): boolean {
    return this.editing !== null;
  }

  nameOf(face: number): string {
    const { faces } = state.scene!;
    return (
      (this.sent.size > 0 ? this.sent.get(String(faceLabel(faces, face))) : undefined) ??
      faces.names[face] ??
      ""
    );
  }

  open(row: number): void {
    const { input } = this;
    const face = this.rows.faceAt(row);
    this.rows.goTo(row);
    this.editing = { row, at: faceLabel(state.scene!.faces, face), name: this.nameOf(face) };
    Object.assign(input, { value: this.editing.name, hidden: false, ariaLabel: `Name of room ${face + 1}` });
    input.style.top = `${this.list.topOf(row)}px`;
    input.focus({ preventScroll: true });
    input.select();
  }

  private press(event: KeyboardEvent): void {
    event.stopPropagation();
    // Enter also ends a word in an input method.
    if (!this.editing || event.isComposing) return;
    const back = event.shiftKey ? -1 : 1;
    const move = ({ Enter: back, Tab: back, ArrowDown: 1, ArrowUp: -1 } as Partial<Record<string, number>>)[
      event.key
    ];
    if (move === undefined && event.key !== "Escape") return;
    event.preventDefault();
    const next = this.editing.row + (move ?? NaN);
    const goesOn = next >= 0 && next < this.rows.count();
    this.save(move !== undefined);
    if (goesOn) return this.open(next);
    this.list.element.focus();
    this.input.hidden = true;
  }

  private finish(isKept: boolean): void {
    this.save(isKept);
    this.input.hidden = true;
  }

  private save(isKept: boolean): void {
    const [{ editing }, name] = [this, this.input.value.trim()];
    this.editing = null;
    if (!editing || !isKept || name === editing.name) return;
    this.sent.set(String(editing.at), name);
    post({ type: "correct", corrections: [{ kind: "rename", at: editing.at, name }] });
    this.list.render();
  }
}
