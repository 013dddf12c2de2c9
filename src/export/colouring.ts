const COLOUR_COUNT = 8;

/**
 * A colour for each face, unlike those of its neighbours. A planar map always has a face with at
 * most five neighbours, so peeling such faces off and colouring them in reverse never runs out.
 */
export function colourFaces(count: number, neighboursOf: (face: number) => Iterable<number>): Uint8Array {
  const degrees = new Int32Array(count);
  for (let face = 0; face < count; face++) for (const neighbour of neighboursOf(face)) degrees[neighbour]++;
  const faces = Array.from(degrees.keys()).reverse();
  const order = faces.filter((face) => degrees[face] < COLOUR_COUNT);
  for (const face of order) {
    for (const neighbour of neighboursOf(face))
      if (--degrees[neighbour] === COLOUR_COUNT - 1) order.push(neighbour);
  }
  // Rooms that are neighbours across walls need not form a planar map.
  const unpeeled = faces.filter((face) => degrees[face] >= COLOUR_COUNT);

  const colours = new Uint8Array(count).fill(COLOUR_COUNT);
  for (const face of order.concat(unpeeled).reverse()) {
    let taken = 0;
    for (const neighbour of neighboursOf(face)) taken |= 1 << colours[neighbour];
    let colour = face % COLOUR_COUNT;
    for (let tries = 0; tries < COLOUR_COUNT && taken & (1 << colour); tries++)
      colour = (colour + 1) % COLOUR_COUNT;
    colours[face] = colour;
  }
  return colours;
}
