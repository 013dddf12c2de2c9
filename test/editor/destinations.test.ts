// Writing rooms into a plan, placing it on the Earth, and keeping its ids.
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flat, label } from "../measures/flat.js";
import { answer, execute, fromPalette, openText, pick, replaceText, textOf } from "./support/pane.mjs";
import { useWorkbench } from "./support/workbench.mjs";

const editor = useWorkbench();
const read = (file) => existsSync(file) && readFileSync(file, "utf8");

test("rooms are written into the plan as one undo step, and a card is offered", async () => {
  const { file, pane } = await editor.preview("home.svg", flat(), /^3 rooms/, "planCells.extractRooms");
  await fromPalette(editor, "Plan Cells: Write rooms into the plan");
  await expect.poll(() => textOf(editor, file)).toContain('<path id="room-kitchen"');
  await pane.shows(".summary", /^3 rooms/);
  await editor.screenshot("rooms written into the plan");
  await editor.page.getByRole("button", { name: "Add a Home Assistant card" }).click();
  await expect.poll(() => read(`${editor.workspace}/home.floorplan.yaml`)).toContain("entity: light.kitchen");
  await editor.page.getByRole("tab", { name: /home.floorplan.yaml/ }).waitFor();
  await openText(editor, file);
  await execute(editor, "undo");
  await expect.poll(() => textOf(editor, file)).toBe(flat());
});

test("an anchor places the export, and the ids of an export last", async () => {
  const floors = ["Ground floor", "First floor"].map(
    (words, i) =>
      `<g transform="translate(${1000 * i})">${flat(label([375, 620], words)).replace(/<\/?svg[^>]*>/g, "")}</g>`,
  );
  const source = `<svg xmlns="http://www.w3.org/2000/svg">${floors.join("\n")}</svg>`;
  const { file, pane } = await editor.preview(
    "placed.svg",
    source,
    /^6 rooms on 2 floors/,
    "planCells.extractRooms",
  );
  await pane.press("Accept ≈");
  await pane.shows(".totals", /^Ground floor: 4\d\.\d+ m² · First floor: 4/);
  await editor.screenshot("two floors");
  await pane.openTab("Scale");
  await pane.press("Add anchor");
  await pane.click([1, 1]);
  await answer(editor, "Latitude and longitude", "48.8584, 2.2945");
  await pane.shows("#scale-view", /\(0, 0\) is at 48.8584, 2.2945/);
  await editor.screenshot("an anchor");

  const exported = async (name) => {
    await pane.press("Export…");
    await pick(editor, "Export from", "Rooms and doorways as GeoJSON");
    await answer(editor, "Export Rooms", `${editor.workspace}/${name}`);
    await editor.page.getByText(`Exported ${name}`).first().waitFor();
    await execute(editor, "notifications.clearAll");
    return JSON.parse(read(`${editor.workspace}/${name}`)).features;
  };
  const before = await exported("before.geojson");
  expect(before[0].geometry.coordinates[0][0]).toEqual([
    expect.closeTo(2.2945, 3),
    expect.closeTo(48.8584, 3),
  ]);
  expect(before.filter(({ geometry }) => geometry.type === "LineString")).toHaveLength(6);
  await replaceText(editor, file, "Lounge", "Salon");
  expect((await exported("after.geojson"))[0]).toMatchObject({
    id: "room-lounge",
    properties: { name: "Salon" },
  });
});
