// Everything for standard error.

let isQuiet = false;
let isStatusShown = false;

export function setQuiet(quiet: boolean): void {
  isQuiet = quiet;
}

/** Something the user may want to know. `--quiet` drops it. */
export function note(message: string): void {
  if (!isQuiet) complain(message);
}

export function complain(message: string): void {
  showStatus("");
  process.stderr.write(`${process.env.PLAN_CELLS_DEBUG ? message : printable(message)}\n`);
}

/** On a terminal, shows a line that the next one replaces. An empty line removes it. */
export function showStatus(line: string): void {
  if (!process.stderr.isTTY || isQuiet || (line === "" && !isStatusShown)) return;
  process.stderr.write(`\r\x1b[K${printable(line).slice(0, (process.stderr.columns || 80) - 1)}`);
  isStatusShown = line !== "";
}

/** Text from a drawing must not break a line or steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Control}\u2028-\u202e\u2066-\u2069]/gu, " ");
}
