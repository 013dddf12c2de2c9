import { formatCount } from "../../src/measures/format.js";
import type { LatticeScene } from "../../src/scene/scene.js";
import { perObject } from "../box-index.js";
import type { Tab } from "../controls.js";
import { h } from "../dom.js";
import { facesBox } from "../faces.js";
import { bringIntoView } from "../plan/navigation.js";
import { selectByClick } from "../selection.js";
import { shownCells, state, update, watch } from "../state.js";
import { List } from "./list.js";

const [INDENT, MOST_INDENTS] = [14, 12];

const familyOf = perObject(({ cellCycles, cycleParents }: LatticeScene) => {
  const cells = Array.from(cycleParents, (): number[] => []);
  const children = Array.from(cycleParents, (): number[] => []);
  const roots: number[] = [];
  cellCycles.forEach((cycle, cell) => cells[cycle].push(cell));
  cycleParents.forEach((parent, cycle) => (children[parent] ?? roots).push(cycle));
  return { cells, children, roots };
});

/** The containment lattice. A cycle stands for the cells of its component. */
export function createLatticeTree(): Tab {
  const collapsed = new Set<number>();
  let rows: number[] = [];
  const lattice = (): LatticeScene => state.cells!.lattice;

  const layOut = (): void => {
    rows = [];
    const family = state.cells && familyOf(lattice());
    for (const stack = family?.roots.toReversed() ?? []; stack.length > 0;) {
      const cycle = stack.pop()!;
      rows.push(cycle);
      if (!collapsed.has(cycle)) for (const child of family!.children[cycle].toReversed()) stack.push(child);
    }
    list.setCount(rows.length);
  };
  const setOpen = (cycle: number, isOpen: boolean): void => {
    collapsed[isOpen ? "delete" : "add"](cycle);
    layOut();
  };

  const list: List = new List({
    id: "cycle",
    role: "tree",
    label: "Containment lattice",
    empty: "No cycles.",
    row(index) {
      const cycle = rows[index];
      const depth = lattice().cycleDepths[cycle];
      const [cells, children] = [familyOf(lattice()).cells[cycle], familyOf(lattice()).children[cycle]];
      const twisty = h("span", { class: "twisty", "aria-hidden": "true" });
      twisty.style.marginLeft = `${INDENT * Math.min(depth, MOST_INDENTS)}px`;
      const facts = [
        cells.length === 1 ? `cell ${cells[0] + 1}` : formatCount(cells.length, "cell"),
        `depth ${depth}`,
        ...(children.length > 0 ? [`holds ${children.length}`] : []),
      ];
      return {
        attributes: {
          "aria-level": depth + 1,
          "aria-expanded": children.length > 0 ? String(!collapsed.has(cycle)) : undefined,
          "aria-selected": String(shownCells() !== null && cells.some((cell) => state.selection.has(cell))),
        },
        content: [twisty, `Cycle ${cycle + 1} `, h("span", { class: "aside" }, facts.join(" · "))],
      };
    },
    choose(index, event) {
      const cycle = rows[index];
      if ((event.target as HTMLElement).matches(".twisty")) return setOpen(cycle, collapsed.has(cycle));
      const cells = familyOf(lattice()).cells[cycle];
      update({ mode: "cells" });
      selectByClick(cells, event);
      bringIntoView(facesBox(state.cells!.faces, cells));
    },
    onKey(index, key) {
      const cycle = rows[index];
      const parent = lattice().cycleParents[cycle];
      const isOpen = familyOf(lattice()).children[cycle].length > 0 && !collapsed.has(cycle);
      if (key === "ArrowLeft" && !isOpen && parent >= 0) list.reveal(rows.indexOf(parent));
      else if (key === "ArrowLeft" || key === "ArrowRight") setOpen(cycle, key === "ArrowRight");
      return key === "ArrowLeft" || key === "ArrowRight";
    },
  });

  watch(["cells"], layOut);
  watch(["selection"], () => {
    list.render();
    if (!shownCells() || state.selection.size === 0) return;
    const { cellCycles, cycleParents } = lattice();
    const cycle = cellCycles[[...state.selection].at(-1)!];
    for (let above = cycleParents[cycle]; above >= 0; above = cycleParents[above]) collapsed.delete(above);
    layOut();
    list.reveal(rows.indexOf(cycle));
  });
  return {
    id: "lattice",
    title: h("span", {}, "Lattice"),
    content: h("div", { class: "panel" }, list.element),
  };
}
