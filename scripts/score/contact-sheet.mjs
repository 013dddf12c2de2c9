// One page with a picture of each plan: the line work as it was read, and its rooms coloured by verdict.
import { boxOf } from "./marks.mjs";

const COLOURS = {
  right: "#00a651",
  false: "#e8112d",
  ignored: "#999999",
  missed: "#0050ff",
  doubt: "#ff8800",
};
const MARGIN = 0.06;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const short = (value) => Number(value.toPrecision(7));
const outline = (polygon) => polygon.map((ring) => `M${ring.flat().map(short).join(" ")}Z`).join("");

export function contactSheet(tiles, columns) {
  const key = Object.entries(COLOURS).map(([name, colour]) => `<b style="color:${colour}">${name}</b>`);
  return `<!doctype html><meta charset="utf-8"><title>Rooms</title>
<style>body{margin:4px;font:14px sans-serif}main{display:grid;grid-template-columns:repeat(${columns},1fr);gap:4px}
figure{margin:0;min-width:0}svg{display:block;width:100%;aspect-ratio:4/3;background:#f4f4ee}</style>
${key.join(" ")}<main>${tiles.join("\n")}</main>`;
}

export function drawTile({ caption, drawing, marks, rooms, verdicts, missed, doubts = [] }) {
  const [left, top, right, bottom] = boxOf(
    marks.points ?? [...marks.rooms, ...rooms.map((it) => it.polygon)].flat(2),
  );
  const size = Math.max(right - left, bottom - top);
  const box = [
    left - MARGIN * size,
    top - MARGIN * size,
    right - left + 2 * MARGIN * size,
    bottom - top + 2 * MARGIN * size,
  ];
  const dot = ([x, y], colour) =>
    `<circle cx="${x}" cy="${y}" r="${size / 120}" fill="none" stroke="${colour}"/>`;
  const found = rooms.map(({ polygon }, i) => {
    const colour = COLOURS[verdicts[i]];
    return `<path d="${outline(polygon)}" fill="${colour}" fill-opacity=".25" fill-rule="evenodd" stroke="${colour}"/>`;
  });
  const lost = missed.map((mark) =>
    marks.points
      ? dot(mark, COLOURS.missed)
      : `<path d="${outline(mark)}" fill="none" stroke="${COLOURS.missed}" stroke-dasharray="${size / 150}"/>`,
  );
  const rings = doubts.flatMap(({ at }) => (at ? dot(at, COLOURS.doubt) : []));
  return `<figure><figcaption>${escape(caption)}</figcaption><svg viewBox="${box.join(" ")}">
${drawLineWork(drawing)}<g stroke-width="${size / 450}">${[...found, ...lost, ...rings].join("")}</g></svg></figure>`;
}

function drawLineWork({ shapes, segments, texts }) {
  const paths = shapes.map(({ firstSegment, endSegment, ...paint }) => {
    let data = "";
    for (let i = 4 * firstSegment; i < 4 * endSegment; i += 4) {
      const goesOn = data !== "" && segments[i] === segments[i - 2] && segments[i + 1] === segments[i - 1];
      if (!goesOn) data += `M${short(segments[i])} ${short(segments[i + 1])}`;
      data += `L${short(segments[i + 2])} ${short(segments[i + 3])}`;
    }
    const fill = `fill="${paint.fill ?? "none"}" fill-opacity="${paint.fillOpacity}" fill-rule="${paint.fillRule}"`;
    const stroke = `stroke="${paint.stroke ?? "none"}" stroke-opacity="${paint.strokeOpacity}" stroke-width="${paint.strokeWidth}"`;
    return `<path d="${data}" ${fill} ${stroke}/>`;
  });
  const words = texts.map(
    ({ text, at, size, angle }) =>
      `<text transform="translate(${at}) rotate(${(angle * 180) / Math.PI}) scale(${size / 10})" y="3" font-size="10" text-anchor="middle">${escape(text)}</text>`,
  );
  return [...paths, ...words].join("");
}
