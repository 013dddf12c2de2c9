import { printable } from "./messages.js";

export interface Column<Row> {
  readonly title: string;
  readonly align?: "right";
  readonly value: (row: Row) => string | number;
}

/** Aligned columns under a header. Past `limit` rows, a last line says how many more there are. */
export function formatTable<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  limit = Infinity,
): string {
  if (rows.length === 0) return "";
  const shown = rows.slice(0, limit).map((row) => columns.map(({ value }) => printable(String(value(row)))));
  const lines = [columns.map(({ title }) => title), ...shown];
  const widths = columns.map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column].length), 0),
  );
  const pad = (text: string, column: number): string =>
    columns[column].align === "right" ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  const table = `\n${lines.map((line) => line.map(pad).join("  ").trimEnd()).join("\n")}\n`;
  return rows.length > limit
    ? `${table}and ${rows.length - limit} more; --format json lists them all.\n`
    : table;
}

/** The first few of a list that may be long. */
export function abridge(items: readonly (string | number)[], limit = 8): string {
  const shown = items.slice(0, limit).join(", ");
  return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}

/** The line above a table. It starts with the file's name when there are several. */
export function heading(name: string | undefined, summary: string): string {
  return `${name === undefined ? "" : `${printable(name)}: `}${summary}\n`;
}
