// A flat of 20, 7.5 and 7.2 m², drawn in centimetres. Its page is 1:50.
import { extractCells, extractRooms, explainScale } from "../../src/index.js";

export const PAGE = 'width="190mm" height="152mm" viewBox="-100 -100 950 760"';
export const NO_PAGE = 'viewBox="-100 -100 950 760"';
const PEN = 'fill="none" stroke="#000"';
const WALLS = `<path fill="#333" fill-rule="evenodd" stroke="#000" d="M750 540V0H0v540h100v-20H20V20h400v40h10V20h300v250H430V140h-10v180h10v-40h300v240H430V400h-10v120H190v20Z"/>
  <g ${PEN}><path d="M430 60h80a80 80 0 0 1-80 80"/><path d="M430 320h80a80 80 0 0 1-80 80"/><path d="M100 520v-90a90 90 0 0 1 90 90"/></g>`;

export const label = ([x, y], words, more = "") =>
  `<text x="${x}" y="${y}" ${more.includes("font-size") ? "" : 'font-size="16"'} ${more.includes("text-anchor") ? "" : 'text-anchor="middle"'} ${more}>${words}</text>`;
const NAMES = [label([220, 260], "Lounge"), label([600, 190], "Bedroom"), label([600, 440], "Kitchen")];

export const unnamedFlat = (extra = [], page = PAGE) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${page}>${[WALLS, extra].flat(9).join("\n")}</svg>`;
export const flat = (extra = [], page = PAGE) => unnamedFlat([NAMES, extra], page);

/** Dimension chains of 400 and 300 along the top, and of 500 down the left. */
export const chains = (first, second, third) => [
  `<path ${PEN} d="M20 -10V-60M420 -10V-60M430 -10V-60M730 -10V-60M10 -50H740M15 -45l10 -10M415 -45l10 -10M425 -45l10 -10M725 -45l10 -10M-10 20H-60M-10 520H-60M-50 10V530"/>`,
  label([220, -56], first),
  label([580, -56], second),
  label([0, 0], third, 'transform="translate(-56 270) rotate(-90)"'),
];

export function analyse(source, settings = {}) {
  const plan = extractCells(source, settings);
  return { plan, scale: explainScale(plan), ...extractRooms(plan) };
}
