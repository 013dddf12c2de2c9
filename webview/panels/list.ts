import { type Attributes, type Child, h, oncePerFrame } from "../dom.js";

/** As in the style sheet. */
const ROW_HEIGHT = 22;

export interface ListOptions {
  readonly id: string;
  readonly role: "listbox" | "tree";
  readonly label: string;
  /** What to say when there are no rows. */
  readonly empty: string;
  readonly row: (index: number) => { readonly attributes: Attributes; readonly content: Child[] };
  /** A click, Enter or Space; also a move with the arrows, for which `from` is the row that was left. */
  readonly choose: (index: number, event: MouseEvent | KeyboardEvent, from: number) => void;
  /** Returns whether it used the key. */
  readonly onKey?: (index: number, key: string) => boolean;
}

/** A list of any length that has elements only for the rows in view. */
export class List {
  readonly element: HTMLElement;
  private readonly rows = h("div", { class: "rows", role: "presentation" });
  private count = 0;
  private active = -1;
  readonly render = oncePerFrame(() => this.renderRows());

  constructor(private readonly options: ListOptions) {
    const { role, label, empty } = options;
    const attributes = {
      class: "list",
      role,
      tabindex: 0,
      "aria-label": label,
      "aria-multiselectable": "true",
    };
    this.element = h("div", attributes, this.rows);
    this.rows.dataset.empty = empty;
    this.element.addEventListener("scroll", this.render);
    this.element.addEventListener("keydown", (event) => this.press(event));
    // By position, since the row's element may be replaced between the press and the release.
    this.rows.addEventListener("click", (event) => {
      const index = Math.floor((event.clientY - this.rows.getBoundingClientRect().top) / ROW_HEIGHT);
      if (index >= 0 && index < this.count) this.choose(index, event);
    });
    new ResizeObserver(this.render).observe(this.element);
  }

  setCount(count: number): void {
    [this.count, this.active] = [count, Math.min(this.active, count - 1)];
    this.rows.style.height = `${count * ROW_HEIGHT}px`;
    this.render();
  }

  /** In pixels, within what scrolls. */
  topOf(index: number): number {
    return index * ROW_HEIGHT;
  }

  /** Scrolls to a row and puts the keyboard's cursor on it. */
  reveal(index: number): void {
    const { element } = this;
    this.active = index;
    element.scrollTop = Math.min(
      index * ROW_HEIGHT,
      Math.max(element.scrollTop, (index + 1) * ROW_HEIGHT - element.clientHeight),
    );
    this.render();
  }

  private choose(index: number, event: MouseEvent | KeyboardEvent): void {
    this.options.choose(index, event, Math.max(0, this.active));
    this.reveal(index);
  }

  private press(event: KeyboardEvent): void {
    const { active, count } = this;
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT);
    const moves: Partial<Record<string, number>> = {
      ArrowUp: active - 1,
      ArrowDown: active + 1,
      PageUp: active - page,
      PageDown: active + page,
      Home: 0,
      End: count - 1,
      Enter: active,
      " ": active,
    };
    if (count === 0 || event.altKey) return;
    const to = moves[event.key];
    if (to === undefined && !this.options.onKey?.(Math.max(0, active), event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (to === undefined) return;
    const index = Math.min(count - 1, Math.max(0, to));
    // With Ctrl the cursor moves alone, so that Ctrl+Space can add a row further on.
    if ((event.ctrlKey || event.metaKey) && index !== active) this.reveal(index);
    else this.choose(index, event);
  }

  private renderRows(): void {
    const { element, options } = this;
    const first = Math.floor(element.scrollTop / ROW_HEIGHT);
    const end = Math.min(this.count, first + Math.ceil(element.clientHeight / ROW_HEIGHT) + 1);
    const rows = [];
    for (let index = first; index < end; index++) {
      const { attributes, content } = options.row(index);
      const place =
        options.role === "tree"
          ? { role: "treeitem" }
          : { role: "option", "aria-posinset": index + 1, "aria-setsize": this.count };
      const row = h(
        "div",
        {
          id: `${options.id}-${index}`,
          class: index === this.active ? "row active" : "row",
          ...place,
          ...attributes,
        },
        ...content,
      );
      row.style.top = `${index * ROW_HEIGHT}px`;
      rows.push(row);
    }
    this.rows.replaceChildren(...rows);
    if (this.active >= first && this.active < end)
      element.setAttribute("aria-activedescendant", `${options.id}-${this.active}`);
    else element.removeAttribute("aria-activedescendant");
  }
}

export function swatch(colour: string): HTMLElement {
  const element = h("span", { class: "swatch" });
  element.style.background = colour;
  return element;
}
