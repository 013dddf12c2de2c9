import { existsSync } from "node:fs";
import path from "node:path";
import { findProgram } from "./run.mjs";

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  path.join(process.env.ProgramFiles ?? "", "Google", "Chrome", "Application", "chrome.exe"),
];

/** The path of Chromium or Chrome. Throws, saying what to install, when there is none. */
export function findBrowser() {
  const browser =
    process.env.PLAN_CELLS_BROWSER ??
    findProgram("chromium", "chromium-browser", "google-chrome") ??
    USUAL_PLACES.find(existsSync);
  if (browser && existsSync(browser)) return browser;
  throw new Error(
    "The tests need Chromium or Chrome. Install one (Debian: apt-get install chromium), or set PLAN_CELLS_BROWSER to its path.",
  );
}

/** A headless browser that makes no requests of its own. */
export async function launchBrowser() {
  const { chromium } = await import("playwright-core");
  const args = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--enable-unsafe-swiftshader",
  ];
  return chromium.launch({ executablePath: findBrowser(), args });
}
