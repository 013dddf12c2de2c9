/** An SVG with each element on a line of its own, so that the first is on line 2. */
export function svg(...elements) {
  return `<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="black" stroke-width="0.2">\n${elements.join("\n")}\n</svg>\n`;
}

export const line = (x1, y1, x2, y2, more = "") =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"${more}/>`;
export const rect = (x, y, width, height) => `<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;
export const text = (x, y, words) =>
  `<text x="${x}" y="${y}" font-size="4" text-anchor="middle" fill="black" stroke="none">${words}</text>`;

export const outline = rect(0, 0, 100, 60);
export const twoRooms = svg(
  outline,
  line(40, 0, 40, 60),
  text(20, 30, "Kitchen"),
  text(70, 30, "Living room"),
);
export const nearMiss = svg(outline, line(40, 0, 40, 59.5));

export const areasOf = (plan) =>
  [...plan.arrangement.cellAreas].map((area) => Number(area.toFixed(3))).sort((a, b) => a - b);
