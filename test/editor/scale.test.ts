// The scale and its evidence, and naming rooms from the keyboard.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chains, flat, label } from "../measures/flat.js";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const showRooms = (name, text, summary) => editor.preview(name, text, summary, "planCells.extractRooms");
const settingsOf = (file) =>
  existsSync(`${file}.plan-cells.json`) &&
  JSON.parse(readFileSync(`${file}.plan-cells.json`, "utf8") || "{}");

test("a click shows the evidence for the scale, and another piece of it can be used", async () => {
  const notes = [chains("4,00", "3,00", "5,00"), label([375, 630], "M 1:100"), label([220, 290], "24.0 m²")];
  const { pane } = await showRooms("dimensioned.svg", flat(notes), /34\.7 m²/);
  await pane.shows(".head", /Printed/);
  await editor.screenshot("a printed area that differs");
  await pane.press("Scale from dimensions: check it");
  await pane.shows(".evidence", /Not used: the note "M 1:100".*3 dimension strings in metres/s);
  expect((await pane.colourAt([120, -50], 1))[3]).toBeGreaterThan(0);
  await editor.screenshot("evidence for the scale");

  await pane.press("Use it");
  await pane.shows(".summary", /138\.8 m²$/);
  await pane.shows("#scale-view .complaint", /would make a door 1\.6 m wide/);
  await pane.press("Remove your scale");
  await pane.shows(".summary", /34\.7 m²$/);
  await pane.press("Cells");
  await pane.openTab("Cells");
  await pane.shows(".rows", /m²/);
});

test("an estimate is marked wherever it shows, until one click accepts it", async () => {
  const { file, pane } = await showRooms("unscaled.svg", flat(), /≈ 44 m² · scale unknown/);
  await pane.shows(".rows", /≈ 25 m²/);
  await editor.screenshot("an estimated scale");
  await pane.press("Accept ≈");
  await pane.shows(".summary", /· 4[34]\.\d+ m²$/);
  expect(await pane.text(".rows")).not.toContain("≈");
  expect(settingsOf(file).metresPerUnit).toBeCloseTo(0.9 / 80, 3);
});

test("rooms are renamed one after another from the keyboard", async () => {
  const { file, pane } = await showRooms("renamed.svg", flat(), /^3 rooms/);
  const { keyboard } = editor.page;
  await pane.frame.locator("#face-0").click();
  await keyboard.press("F2");
  await keyboard.type("Salon 1\n\n<Cuisine>");
  await editor.screenshot("renaming in the list");
  await keyboard.press("Enter");
  await expect
    .poll(() => settingsOf(file).corrections?.map(({ name }) => name))
    .toEqual(["Salon 1", "<Cuisine>"]);
  await pane.shows(".rows", /Salon 1.*Bedroom.*<Cuisine>/s);

  await keyboard.press("F2");
  await keyboard.type("Forgotten");
  await keyboard.press("Escape");
  await pane.shows(".rows", /<Cuisine>/);
  expect(settingsOf(file).corrections).toHaveLength(2);
});
