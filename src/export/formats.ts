export const exportFormats = ["json", "geojson", "svg", "csv"] as const;
export type ExportFormat = (typeof exportFormats)[number];

export const solidFormats = ["obj", "glb", "json"] as const;
export type SolidFormat = (typeof solidFormats)[number];
