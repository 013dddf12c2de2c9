const list = (points) => points.map((point) => point.join(",")).join(" ");

export const pen = (width, colour = "#000") => `fill="none" stroke="${colour}" stroke-width="${width}"`;
export const line = ([x1, y1], [x2, y2], paint) =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" ${paint}/>`;
export const polyline = (points, paint) => `<polyline points="${list(points)}" ${paint}/>`;
export const polygon = (points, paint) => `<polygon points="${list(points)}" ${paint}/>`;
export const circle = ([x, y], radius, paint) => `<circle cx="${x}" cy="${y}" r="${radius}" ${paint}/>`;
export const rectangle = ([x0, y0, x1, y1], paint) =>
  `<rect x="${x0}" y="${y0}" width="${x1 - x0}" height="${y1 - y0}" ${paint}/>`;
export const text = ([x, y], words, size = 22) =>
  `<text x="${x}" y="${y}" font-size="${size}" text-anchor="middle">${words}</text>`;
export const svg = (...parts) => `<svg xmlns="http://www.w3.org/2000/svg">${parts.flat(9).join("\n")}</svg>`;

/** From `start` up to `end` in steps. */
export function range(start, end, step) {
  return Array.from({ length: Math.ceil((end - start) / step) }, (_, i) => start + i * step);
}

/** Four rooms of 400 × 400, and beside them a hall of 1,025,000 that is open from (1600, 100) to (1700, 600). */
export const leakyHall = svg(
  `<path ${pen(2)} d="M1600 100V-200H800V0H0V800H800V1000H1700V600"/>`,
  [400, 800].map((x) => `<path ${pen(2)} d="M${x} 0v155m0 90v310m0 90v155"/>`),
  line([0, 400], [800, 400], pen(2)),
);
