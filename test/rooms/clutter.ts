import { circle, line, polyline, range, rectangle, text } from "./pens.js";

/** Things that are no rooms and divide none. Each gets the building, its rooms' clear boxes and a pen. */
export const clutterStyles = {
  furniture: ({ rooms, between }, boxes, paint) =>
    boxes.slice(1, -2).map(([x0, y0, x1, y1], i) => {
      const { side } = rooms[i + 1];
      // Depths count from the window wall, to keep clear of the door.
      const box = (left, right, near, far) =>
        side < 0 ? [left, y0 + near, right, y0 + far] : [left, y1 - far, right, y1 - near];
      const at = (x, depth) => box(x, x, depth, depth).slice(0, 2);
      const middle = (x0 + x1) / 2;
      const bed = [box(x0, x0 + 140, 0, 200), box(x0 + 15, x0 + 125, 10, 45), box(x0 + 140, x0 + 185, 0, 40)];
      const desk = [box(x1 - 160, x1, 0, 75), box(x1 - 105, x1 - 60, 85, 130), box(x0, x0 + 60, 0, 180)];
      const table = [
        circle(at(middle, 135), 55, paint),
        [-95, 95].map((dx) => circle(at(middle + dx, 135), 22, paint)),
      ];
      return [bed, desk][between(0, 2)]?.map((it) => rectangle(it, paint)) ?? table;
    }),

  floors: (_, boxes) => boxes.map((box, i) => rectangle(box, `fill="${["#eed", "#cde", "#b96"][i % 3]}"`)),

  lettering: (_, boxes) =>
    boxes.map(([, y0, x1, y1]) =>
      [
        "M0 0h5v25h14v5h-19z",
        "M0 0h20v30h-20zM5 5v20h10v-20z",
        "M0 30l8-30h5l8 30h-5l-5.5-22l-5.5 22z",
        "M0 0h5v30h-5z",
      ].map(
        (letter, i) =>
          `<path transform="translate(${x1 - 130 + 26 * i} ${(y0 + y1) / 2 + 20})" d="${letter}"/>`,
      ),
    ),

  stairs: (_, boxes, paint) => {
    const [x0, , , y1] = boxes.at(-1);
    const top = y1 - 8 * 27;
    return [
      range(top, y1, 27).map((y) => line([x0, y], [x0 + 110, y], paint)),
      line([x0 + 110, top], [x0 + 110, y1], paint),
      line([x0 + 55, top + 10], [x0 + 55, y1 - 15], paint),
      polyline(
        [
          [x0 + 45, y1 - 35],
          [x0 + 55, y1 - 15],
          [x0 + 65, y1 - 35],
        ],
        paint,
      ),
    ];
  },

  tiles: (_, boxes, paint) => {
    const [x0, y0, x1, y1] = boxes.at(-2);
    return [
      range(x0 + 30, x1, 30).map((x) => line([x, y0], [x, y1], paint)),
      range(y0 + 30, y1, 30).map((y) => line([x0, y], [x1, y], paint)),
    ];
  },

  dimensions: ({ rooms, width }, _, paint) => {
    const stops = [0, ...rooms.filter(({ side }) => side < 0).map(({ box }) => box[2])];
    return [
      [-130, -250].map((y) => line([-20, y], [width + 20, y], paint)),
      stops.map((x, i) => [
        line([x, -30], [x, x === 0 || x === width ? -270 : -150], paint),
        line([x - 8, -122], [x + 8, -138], paint),
        i > 0 ? text([(x + stops[i - 1]) / 2, -138], ((x - stops[i - 1]) / 100).toFixed(2)) : [],
      ]),
    ];
  },

  grid: ({ width, height }, _, paint) => [
    range(170, width, 450).map((x) => [
      line([x, -320], [x, height + 200], paint),
      circle([x, -355], 35, paint),
    ]),
    range(170, height, 370).map((y) => [
      line([-320, y], [width + 200, y], paint),
      circle([-355, y], 35, paint),
    ]),
  ],

  frame: ({ width, height }, _, paint) => {
    const [right, bottom] = [width + 500, height + 800];
    return [
      rectangle([-500, -500, right, bottom], paint),
      rectangle([right - 900, bottom - 400, right, bottom], paint),
      line([right - 900, bottom - 200], [right, bottom - 200], paint),
      line([right - 400, bottom - 200], [right - 400, bottom], paint),
      text([right - 450, bottom - 290], "Ground floor", 50),
      text([right - 650, bottom - 90], "Sheet A-101", 30),
    ];
  },
};
