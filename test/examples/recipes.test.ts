// Follows docs/recipes.md to where each result is going.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { launchBrowser } from "../../scripts/lib/browser.mjs";
import { findProgram } from "../../scripts/lib/run.mjs";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";
import { read, root } from "./scripts.js";

const { run } = builtCommand();
let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

const blockOf = (title, language) =>
  new RegExp(`## ${title}[^]*?\`\`\`${language}\n([^]*?)\n\`\`\``).exec(read("docs/recipes.md"))[1];
const screenshot = (page, name) =>
  page.screenshot({ path: path.join(root, ".cache", "screenshots", `${name}.png`) });

/** Runs a recipe's commands, and returns a function that reads what they wrote. */
async function follow(title) {
  const cwd = temporaryFolder({ "examples/apartment.svg": read("examples/apartment.svg") });
  for (const line of blockOf(title, "sh").split("\n")) {
    const [program, ...words] = line.replaceAll('"', "").split(" ");
    if (program === "plan-cells") expect((await run(cwd, words)).status).toBe(0);
    else if (findProgram(program)) execFileSync(program, words, { cwd });
  }
  return (name) => readFileSync(path.join(cwd, name), "utf8");
}

test("a home dashboard", async () => {
  const written = await follow("A home dashboard");
  const { type, config } = parse(written("examples/apartment.floorplan.yaml"));
  expect([type, config.image, config.stylesheet]).toEqual([
    "custom:floorplan-card",
    "/local/floorplan/apartment.svg",
    "/local/floorplan/apartment.floorplan.css",
  ]);
  expect(config.rules).toHaveLength(8);

  // As the card does: the plan goes into the page, and a service's data is a template literal.
  const page = await browser.newPage();
  await page.setContent(
    `<style>svg { width: 100%; height: 95vh } ${written("examples/apartment.floorplan.css")}</style>${written("examples/apartment.svg")}`,
  );
  const fillWhen = async ({ element, state_action }, state) => {
    const classes = new Function("entity", `return \`${state_action.service_data.class}\``)({ state });
    const room = page.locator(`[id="${element}"]`);
    await room.evaluate(
      (it, names) => (it.setAttribute("class", names), (it.style.transition = "none")),
      classes,
    );
    return room.evaluate((it) => getComputedStyle(it).fill);
  };
  for (const rule of config.rules) {
    expect(rule).toMatchObject({
      entity: expect.stringMatching(/^light\.[a-z\d_]+$/),
      state_action: { service: "floorplan.class_set" },
    });
    expect([await fillWhen(rule, "on"), await fillWhen(rule, "off")]).toEqual([
      "rgb(255, 193, 7)",
      "rgba(0, 0, 0, 0)",
    ]);
  }
  await fillWhen(config.rules[1], "on");
  // This fails unless the room itself would get the tap.
  // A column stands at the room's centre.
  await page.locator("#room-living-room").click({ position: { x: 40, y: 40 }, timeout: 5000 });
  await screenshot(page, "a written plan with its dashboard style");
}, 60_000);

test("a web map", async () => {
  const written = await follow("A web map");
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    if (name.startsWith("node_modules/")) return route.fulfill({ path: path.join(root, name) });
    return route.fulfill(
      name === ""
        ? { contentType: "text/html", body: blockOf("A web map", "html") }
        : { body: written(name) },
    );
  });
  await page.goto("http://localhost/");
  await page.getByText("Living room").waitFor();
  expect(await page.locator("path.leaflet-interactive").count()).toBe(8 + 8);
  expect(await page.locator(".leaflet-control-scale-line").first().innerText()).toMatch(/^[1-5] m$/);
  await screenshot(page, "a placed plan in Leaflet");
}, 60_000);

test("an area schedule", async () => {
  const [header, ...rows] = (await follow("An area schedule"))("schedule.csv")
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
  const areas = rows.map((row) => Number(row[header.indexOf("squareMetres")]));
  expect([rows.length, Math.floor(areas.reduce((a, b) => a + b))]).toEqual([8, 82]);
});
