export const exportFormats = ["json", "geojson", "svg", "csv"] as const;
export type ExportFormat = (typeof exportFormats)[number];
