// npm run score -- FOLDER [--sheet FILE.html|FILE.png] [--columns N] [--only PATTERN]. Needs a build.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { extractCells, extractRooms, InputError, overlay } from "../dist/index.js";
import { launchBrowser } from "./lib/browser.mjs";
import { contactSheet, drawTile } from "./score/contact-sheet.mjs";
import { compareWithMarks, describeScores, listMarkedPlans, tightF1 } from "./score/marks.mjs";

/** A plan that scores less than this should have been reported as doubtful. */
const GOOD = 0.8;
const SHEET_WIDTH = 2000;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    sheet: { type: "string" },
    columns: { type: "string", default: "3" },
    only: { type: "string", default: "" },
  },
});
const plans = folders.flatMap(listMarkedPlans).filter(({ name }) => new RegExp(flags.only).test(name));
if (plans.length === 0) {
  console.error(
    "Expected a folder that holds plans with their marks, such as house.svg and house.rooms.json.",
  );
  process.exit(2);
}

const rows = plans.map(scorePlan);
const count = (test) => rows.filter(test).length;
const [poor, good] = [count(({ f1 }) => f1 < GOOD), count(({ f1 }) => f1 >= GOOD)];
console.log(`${describeScores(rows)} and ${count(({ isRefused }) => isRefused)} are refused.
Reported as doubtful: ${count((row) => row.isDoubtful && row.f1 < GOOD)} of the ${poor} under ${GOOD}, and ${count((row) => row.isDoubtful && row.f1 >= GOOD)} of the other ${good}.`);
if (flags.sheet)
  await saveSheet(
    contactSheet(
      rows.flatMap(({ tile }) => tile ?? []),
      Number(flags.columns),
    ),
    flags.sheet,
  );

function scorePlan({ name, source, file, marks }) {
  try {
    const plan = extractCells(readFileSync(file));
    const { rooms, confidence, isDoubtful, doubts } = extractRooms(plan);
    const polygons = rooms.map(({ polygon }) => polygon);
    const { f1, right, wrong, missed, verdicts } = compareWithMarks(polygons, marks, overlay);
    const tight = tightF1(polygons, marks, overlay);
    const scores = `F1 ${f1.toFixed(2)} tight ${tight?.toFixed(2) ?? "   -"} confidence ${confidence?.toFixed(2)}`;
    const counts = Object.entries({ right, false: wrong, missed: missed.length }).map(
      ([word, n]) => `${word} ${String(n).padStart(3)}`,
    );
    console.log(name.padEnd(36), ...counts, scores);
    const tile =
      flags.sheet &&
      drawTile({
        caption: `${name}: ${scores}`,
        drawing: plan.drawing,
        marks,
        rooms,
        verdicts,
        missed,
        doubts,
      });
    return { source, f1, tight, isDoubtful, tile };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(name.padEnd(36), error.message);
    return { source, f1: 0, tight: 0, isDoubtful: true, isRefused: true };
  }
}

async function saveSheet(html, file) {
  if (!file.endsWith(".png")) return writeFileSync(file, html);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: SHEET_WIDTH, height: 100 } });
    await page.setContent(html);
    await page.screenshot({ path: file, fullPage: true, timeout: 0 });
  } finally {
    await browser.close();
  }
}
