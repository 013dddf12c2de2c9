import type { Property } from "./region.js";

/** RFC 4180, with a header row. */
export function writeCsv(
  columns: readonly string[],
  records: readonly Readonly<Record<string, Property>>[],
): string {
  const rows = [columns, ...records.map((record) => columns.map((column) => record[column]))];
  return markUnicode(rows.map((row) => `${row.map(field).join(",")}\r\n`).join(""));
}

/** Excel reads a file as UTF-8 only after a byte order mark, which ASCII does not need. */
export function markUnicode(text: string): string {
  return /[^\0-\x7f]/.test(text) && !text.startsWith("\ufeff") ? `\ufeff${text}` : text;
}

function field(value: Property): string {
  if (value === null) return "";
  // Twelve digits drop the noise of floating-point sums.
  if (typeof value === "number") return String(Number(value.toPrecision(12)));
  if (typeof value !== "string") return value.join(" ");
  // A spreadsheet would run text that starts like a formula. An apostrophe keeps it text.
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(value) ? `'${value}` : value;
  // Spreadsheets in many countries also split at semicolons and tabs.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
