/** Clipper works in whole numbers. */
const CLIPPER_SCALE = 1e4;

function multiPolygonArea(polygons) {
  let twice = 0;
  for (const ring of polygons.flat()) {
    for (let i = 1; i < ring.length; i++) twice += ring[i - 1][0] * ring[i][1] - ring[i][0] * ring[i - 1][1];
  }
  return twice / 2;
}

/** The call to time, with the input already in the engine's own form, and how to measure its result. */
export async function prepareOverlay(engine, [operation, a, b]) {
  if (engine === "ours") {
    const { overlay } = await import("../../dist/index.js");
    return { run: () => overlay(operation, a, b), area: multiPolygonArea };
  }
  if (engine === "polygon-clipping") {
    const { default: clipping } = await import("polygon-clipping");
    return { run: () => clipping[operation](a, b), area: multiPolygonArea };
  }

  const { Clipper, ClipType, FillRule, PolyTree64 } = await import("clipper2-ts");
  const clipType = ClipType[operation[0].toUpperCase() + operation.slice(1)];
  const toPoint = ([x, y]) => ({ x: Math.round(x * CLIPPER_SCALE), y: Math.round(y * CLIPPER_SCALE) });
  const [subject, clip] = [a, b].map((polygons) => polygons.flat().map((ring) => ring.slice(1).map(toPoint)));
  const run = () => {
    // The tree says which hole is in which shell, as the others' results do.
    const tree = new PolyTree64();
    Clipper.booleanOpWithPolyTree(clipType, subject, clip, tree, FillRule.NonZero);
    return tree;
  };
  return { run, area: (tree) => tree.area() / CLIPPER_SCALE ** 2 };
}
