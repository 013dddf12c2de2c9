// The extension in real VS Code, through the editor tests' harness.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../scripts/lib/run.mjs";
import { startWorkbench } from "../test/editor/support/editor.mjs";
import { closeAll, execute, findPane, openText } from "../test/editor/support/pane.mjs";
import { printTable, root } from "./harness.mjs";

const PLAN =
  process.env.BENCH_EDITOR_PLAN ??
  path.join(root, "..", "shared", "plans", "cad-converted", "osu-smith-lab.svg");
const [STARTS, EDITS] = [5, 20];
/** Between edits. */
const PAUSE_MS = 1000;

export const editorSections = {
  async editor() {
    run(process.execPath, ["scripts/package.mjs"]);
    // The built-in Git extension shares the host, and blocks it whenever it starts a process.
    const editor = await startWorkbench({ settings: { "git.enabled": false } });
    try {
      const rows = await measureActivation(editor);
      for (const measure of [measureEdits, measurePanning]) {
        rows.push(...(await measure(editor)));
        await closeAll(editor);
      }
      printTable(["Measure", "ms"], rows, (row) => row);
    } finally {
      await editor.close();
    }
  },
};

async function measureActivation(editor) {
  const [own, whole] = [[], []];
  for (let start = 0; start < STARTS; start++) {
    if (start > 0) await editor.reload();
    await editor.page.waitForTimeout(4000);
    whole.push(await editor.evaluate(activate));
    await execute(editor, "workbench.action.showRuntimeExtensions");
    const row = editor.page.locator(".runtime-extensions-editor .monaco-list-row", { hasText: "Plan Cells" });
    own.push(Number((await row.innerText()).match(/Activation: (\d+)ms/)[1]));
    await closeAll(editor);
  }
  return [
    [`Activation as Running Extensions shows it, median of ${STARTS}`, median(own)],
    ["Activation with the round trips to the window", median(whole)],
  ];
}

/** Runs in the extension host. */
async function activate(vscode) {
  const extension = vscode.extensions.getExtension("plan-cells.plan-cells");
  if (extension.isActive) throw new Error("The extension is active already.");
  const start = performance.now();
  await extension.activate();
  return performance.now() - start;
}

async function measureEdits(editor) {
  const plan = existsSync(PLAN) ? PLAN : path.join(root, "examples", "apartment.svg");
  const [name, text] = [path.basename(plan), readFileSync(plan, "utf8")];
  const marks = Array.from(
    { length: EDITS },
    (_, i) => `<circle cx="${-20 - 10 * i}" cy="30" r="2" fill="none" stroke="blue"/>`,
  );
  const symbols = await timeEdits(editor, text, "cell", marks);
  const walls = await timeEdits(editor, text, "room", await partitionsIn(text));
  const spread = (measure, { edits }, timeOf) => [
    [`${name}, ${measure}, median of ${EDITS}`, median(edits.map(timeOf))],
    [`${name}, ${measure}, slowest`, Math.max(...edits.map(timeOf))],
  ];
  const lag = ({ cells, rooms }) => rooms - cells;

  return [
    ...spread("new symbol: edit to the picture of the cells", symbols, ({ drawn }) => drawn),
    ...spread("new symbol: cells to rooms", symbols, lag),
    ...spread("new wall: cells to rooms", walls, lag),
    ...spread("new wall: edit to the picture of the rooms", walls, ({ drawn }) => drawn),
    [`${name}: longest block of the extension host`, Math.max(symbols.block, walls.block)],
  ];
}

/** A wall across each of the largest rooms. */
async function partitionsIn(text) {
  const { extractCells, extractRooms } = await import("../dist/index.js");
  const { rooms, doorWidth } = extractRooms(extractCells(text));
  const largest = rooms.toSorted((a, b) => b.labelRadius - a.labelRadius).slice(0, EDITS);
  return largest.map(({ polygon: [ring], label: [middle], labelRadius }) => {
    const x = middle + labelRadius / 3;
    const ys = ring.map(([, y]) => y);
    const place = `x="${x}" y="${Math.min(...ys)}" width="${doorWidth / 7}" height="${Math.max(...ys) - Math.min(...ys)}"`;
    return `<rect class="wall" ${place} fill="none" stroke="black" stroke-width="0.5"/>`;
  });
}

/** In a fresh window, so that the first edits meet cold code, as a user's do. `noun` is what the preview shows. */
async function timeEdits(editor, text, noun, markups) {
  await editor.reload();
  await openText(editor, editor.write(`${noun}s.svg`, text));
  await execute(editor, noun === "cell" ? "planCells.extractCells" : "planCells.extractRooms");
  const pane = await findPane(editor, new RegExp(`^\\d+ ${noun}s`));
  const longestBlock = await watchHost(editor);
  const edits = [];
  for (const markup of markups) {
    await editor.page.waitForTimeout(PAUSE_MS);
    await pane.frame.evaluate(watchNextEdit, `${noun}s`);
    const start = await editor.evaluate(append, markup);
    const moments = await pane.frame.evaluate(() => window.nextEdit);
    edits.push(Object.fromEntries(Object.entries(moments).map(([what, at]) => [what, at - start])));
    await pane.settled();
  }
  const block = await longestBlock();
  await closeAll(editor);
  return { edits, block };
}

/** Runs in the extension host. */
async function append(vscode, markup) {
  const { document } = vscode.window.visibleTextEditors[0];
  const change = new vscode.WorkspaceEdit();
  const end = document.positionAt(document.getText().lastIndexOf("</svg>"));
  change.insert(document.uri, end, markup);
  const start = Date.now();
  await vscode.workspace.applyEdit(change);
  return start;
}

/** Runs in the preview. Notes when the cells and the rooms arrive, and when those on show have been drawn. */
function watchNextEdit(shown) {
  const arrival = (type) =>
    new Promise((resolve) =>
      addEventListener("message", ({ data }) => data.type === type && resolve(Date.now())),
    );
  const plan = document.querySelector(".plan");
  const drawing = () =>
    new Promise((resolve) =>
      new MutationObserver(() => plan.ariaBusy === "false" && resolve(Date.now())).observe(plan, {
        attributes: true,
      }),
    );
  window.nextEdit = Promise.all([arrival("cells"), arrival("rooms"), arrival(shown).then(drawing)]).then(
    ([cells, rooms, drawn]) => ({ cells, rooms, drawn }),
  );
}

/** Starts a timer in the extension host, and returns a function that gives its longest delay. */
async function watchHost(editor) {
  await editor.evaluate(() => {
    globalThis.loopDelay = process.getBuiltinModule("perf_hooks").monitorEventLoopDelay({ resolution: 1 });
    globalThis.loopDelay.enable();
  });
  return () => editor.evaluate(() => (globalThis.loopDelay.disable(), globalThis.loopDelay.max / 1e6));
}

async function measurePanning(editor) {
  const lines = Array.from({ length: 318 }, (_, i) => `<path d="M0 ${i}H317M${i} 0V317"/>`);
  const file = editor.write(
    "grid.svg",
    `<svg xmlns="http://www.w3.org/2000/svg" stroke="black" stroke-width="0.05">${lines.join("")}</svg>`,
  );
  const longestBlock = await watchHost(editor);
  const start = performance.now();
  await execute(editor, "planCells.extractCells", { file });
  const pane = await findPane(editor, /^100489 cells/, false);
  await pane.frame.locator(".plan[aria-busy=false]").waitFor();
  const opening = performance.now() - start;
  await pane.settled();
  const block = await longestBlock();
  const frames = await pane.frame.evaluate(async () => {
    const gaps = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 240; frame++) {
      const key = frame % 60 < 30 ? "ArrowLeft" : "ArrowRight";
      document.querySelector(".plan").dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey: true }));
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
    return gaps.sort((a, b) => a - b);
  });
  await editor.screenshot("100,489 cells");
  return [
    ["100,489 cells: command to picture", opening],
    ["100,489 cells: longest block of the extension host", block],
    ["100,489 cells: frame while panning, median", median(frames)],
    ["100,489 cells: frame while panning, 95th percentile", frames[Math.floor(0.95 * frames.length)]],
  ];
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
