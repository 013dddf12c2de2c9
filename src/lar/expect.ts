/** Throws an error of the form "where: expected this, got that" unless `holds`. */
export function expect(holds: boolean, where: string, expected: string, got: unknown): asserts holds {
  if (!holds) throw unexpected(where, expected, got);
}

export function unexpected(where: string, expected: string, got: unknown): Error {
  const Kind = typeof got === "number" || isNumbers(got) ? RangeError : TypeError;
  return new Kind(`${where}: expected ${expected}, got ${describe(got)}.`);
}

export function expectPositive(where: string, name: string, value: number): void {
  expect(Number.isFinite(value) && value > 0, where, `${name} to be a number above 0`, value);
}

/** A misspelt option would otherwise pass silently as its default. */
export function expectOptions(where: string, options: unknown, names: readonly string[]): void {
  const list = names.join(", ");
  expect(isRecord(options), where, `an options object { ${list} }`, options);
  for (const name of Object.keys(options)) expect(names.includes(name), where, `one of ${list}`, name);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether it is a list of finite numbers, with no holes. */
export function isVector(value: unknown): value is readonly number[] {
  return Array.isArray(value) && value.findIndex((entry) => !Number.isFinite(entry)) < 0;
}

export function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}

function isNumbers(value: unknown): boolean {
  return Array.isArray(value) && value.every((entry) => typeof entry === "number");
}

function describe(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (isRecord(value)) return `{ ${Object.keys(value).slice(0, 8).join(", ")} }`;
  if (!Array.isArray(value)) return String(value);
  if (depth > 1) return "[…]";
  const entries = value.slice(0, 8).map((entry) => describe(entry, depth + 1));
  return `[${entries.join(", ")}${value.length > 8 ? ", …" : ""}]`;
}
