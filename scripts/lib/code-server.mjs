// code-server is the real VS Code workbench and extension host, served to a browser. It installs from npm alone.
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { isWindows, root, run } from "./run.mjs";

/** VS Code 1.100, the oldest that the extension supports. */
const VERSION = "4.100.3";
/** node-gyp cannot build its addons under a path that holds a space. */
const usualCache = root.includes(" ")
  ? path.join(homedir(), ".cache", "plan-cells")
  : path.join(root, ".cache");
const folder = path.join(process.env.PLAN_CELLS_CACHE ?? usualCache, `code-server-${VERSION}`);
const packageFolder = path.join(folder, "node_modules", "code-server");
export const workbenchFolder = path.join(packageFolder, "lib", "vscode");
const entry = path.join(packageFolder, "out", "node", "entry.js");

/** Its own install script downloads from outside npm, so this does the needed steps by hand. */
export function installCodeServer() {
  const stamp = path.join(folder, `installed-for-node-${process.versions.modules}`);
  if (existsSync(stamp)) return;
  if (isWindows)
    throw new Error("code-server does not run on Windows. Install VS Code, with `code` on the PATH.");
  if (folder.includes(" "))
    throw new Error(
      `code-server cannot be built in ${folder}. Set PLAN_CELLS_CACHE to a folder with no space in its path.`,
    );
  console.error(`Installing code-server ${VERSION} in ${folder}. This takes a few minutes, once.`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ private: true, dependencies: { "code-server": VERSION } }),
  );

  const install = [
    "install",
    "--omit=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  ];
  const npm = (cwd, words) => run("npm", words, { cwd, stdio: ["ignore", 2, 2] });
  try {
    for (const cwd of [folder, workbenchFolder, path.join(workbenchFolder, "extensions")]) npm(cwd, install);
    // npm runs a package's build only if it is allowed by name.
    for (const [cwd, addons] of [
      [folder, ["argon2"]],
      [workbenchFolder, ["@vscode/spdlog", "native-watchdog"]],
    ]) {
      npm(cwd, [
        "pkg",
        "set",
        "--json",
        `allowScripts=${JSON.stringify(Object.fromEntries(addons.map((name) => [name, true])))}`,
      ]);
      run("npm", ["rebuild", ...addons], {
        cwd,
        stdio: ["ignore", 2, 2],
        env: { ...process.env, npm_config_build_from_source: "true" },
      });
    }
  } catch (cause) {
    throw new Error(
      `Could not install code-server: ${cause.message}\nIt needs Node 20 on Linux or macOS, with python3, make and a C++ compiler ` +
        "(Debian: apt-get install python3 make g++).",
      { cause },
    );
  }
  writeFileSync(stamp, "");
}

/**
 * Starts code-server on a free loopback port, with its own settings and extensions in `profile`.
 * Resolves to its address and a function that stops it.
 */
export async function startCodeServer({
  profile,
  vsix,
  password,
  settings = {},
  env = {},
  isTrusted = true,
}) {
  const config = path.join(profile, "config.yaml");
  const userFolder = path.join(profile, "data", "User");
  mkdirSync(userFolder, { recursive: true });
  // Without a password, any local user would get a shell.
  writeFileSync(config, `auth: password\npassword: ${JSON.stringify(password)}\n`, { mode: 0o600 });
  const settingsFile = path.join(userFolder, "settings.json");
  if (!existsSync(settingsFile))
    writeFileSync(settingsFile, JSON.stringify({ "workbench.startupEditor": "none", ...settings }));

  const words = [
    entry,
    "--config",
    config,
    "--user-data-dir",
    path.dirname(userFolder),
    "--extensions-dir",
    path.join(profile, "extensions"),
  ];
  const environment = { ...withoutServerSettings(process.env), EXTENSIONS_GALLERY: "{}", ...env };
  run(
    process.execPath,
    [...words, "--force", ...[vsix].flat().flatMap((file) => ["--install-extension", file])],
    { env: environment, stdio: ["ignore", "ignore", 2] },
  );

  const quiet = [
    "--disable-telemetry",
    "--disable-update-check",
    ...(isTrusted ? ["--disable-workspace-trust"] : []),
    "--disable-proxy",
  ];
  const server = spawn(process.execPath, [...words, "--bind-addr", "127.0.0.1:0", ...quiet], {
    env: environment,
  });
  const stopped = new Promise((resolve) => server.once("exit", resolve));
  const stop = () => (server.kill(), stopped);
  process.once("exit", stop);

  let log = "";
  const address = await new Promise((resolve, reject) => {
    const listen = (chunk) => {
      log = (log + chunk).slice(-4000);
      const found = log.match(/listening on (http:\/\/127\.0\.0\.1:\d+)\//);
      if (found) resolve(found[1]);
    };
    for (const stream of [server.stdout, server.stderr]) stream.on("data", listen);
    stopped.then(() => reject(new Error(`code-server stopped:\n${log}`)));
  });
  return { address, stop };
}

/** These would override our password and port, or hand the work to an editor that is already open. */
function withoutServerSettings(env) {
  return Object.fromEntries(
    Object.entries(env).filter(
      ([name]) => !/^(PORT|PASSWORD|HASHED_PASSWORD|CODE_SERVER_.*|VSCODE_.*)$/.test(name),
    ),
  );
}

/** The address that opens a folder, and perhaps one of its files. */
export function workbenchUrl(address, workspace, file) {
  const query = new URLSearchParams({ folder: workspace });
  if (file)
    query.set(
      "payload",
      JSON.stringify([["openFile", `vscode-remote://${new URL(address).host}${encodeURI(file)}`]]),
    );
  return `${address}/?${query}`;
}
