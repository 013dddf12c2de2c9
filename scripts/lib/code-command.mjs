// The `code` command of a VS Code that the user already has.
import { findProgram, root, run } from "./run.mjs";
import { vsixFile } from "./vsix.mjs";

/** A terminal of a remote window (SSH, WSL, a container, code-server) talks to that window through this socket. */
const isRemoteTerminal = (env) => Boolean(env.VSCODE_IPC_HOOK_CLI);

export function findCodeCommand() {
  // Elsewhere, code-server would start a server of its own.
  return findProgram("code", ...(isRemoteTerminal(process.env) ? ["code-server"] : []));
}

/** Opens the plan with the extension, and returns a sentence that says how. */
export function openWithExtension(command, folder, plan, env = process.env) {
  if (isRemoteTerminal(env)) {
    // There the command ignores --extensionDevelopmentPath.
    run(command, ["--install-extension", vsixFile, "--force"], { env });
    run(command, ["--reuse-window", plan], { env });
    return "The extension is now installed on this remote; reload the window if an earlier build was running.";
  }
  // A development window has the extension without changing what the user has installed.
  run(command, ["--new-window", `--extensionDevelopmentPath=${root}`, folder, plan], { env });
  return "VS Code is opening the example.";
}
