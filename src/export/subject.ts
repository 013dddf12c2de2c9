import { writeCsv } from "./csv.js";
import { type ExportFormat, exportFormats } from "./formats.js";
import { type LineFeature, type Mapping, writeGeoJson } from "./geojson.js";
import { writeJson } from "./json.js";
import type { Region } from "./region.js";
import { type Picture, writeSvg } from "./svg.js";

/** Something to export, ready for any format. Each part is worked out only if the format needs it. */
export interface Subject {
  readonly document: () => object;
  readonly regions: () => Region[];
  /** The names of the regions' properties. */
  readonly columns: readonly string[];
  readonly mapping: () => Mapping;
  /** Further features for GeoJSON. */
  readonly lines?: () => LineFeature[];
  readonly picture: () => Omit<Picture, "regions">;
}

/** `file` goes into JSON and CSV, for results of many plans that end up together. */
export function writeSubject(subject: Subject, format: ExportFormat, file?: string): string {
  const { document, regions, columns, picture } = subject;
  switch (format) {
    case "json":
      return writeJson({ file, ...document() });
    case "geojson":
      return writeGeoJson(regions(), subject.lines?.() ?? [], subject.mapping());
    case "svg":
      return writeSvg({ ...picture(), regions: regions() });
    case "csv":
      return writeCsv(
        file === undefined ? columns : ["file", ...columns],
        regions().map(({ properties }) => ({ file: file ?? null, ...properties })),
      );
    default:
      throw new RangeError(
        `Expected one of ${exportFormats.join(", ")} as the format, but got ${String(format)}.`,
      );
  }
}
