import { best, groupBy, sum } from "../../collections.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, isFilled, mayBeWall } from "../sight/figure.js";
import { isInked, lightnessOf } from "../sight/pens.js";
import { FILLS } from "../thresholds/index.js";
import type { Survey } from "./survey.js";

/** A filled figure, measured in door widths. */
interface Fill {
  readonly figure: Figure;
  readonly length: number;
  readonly thickness: number;
  readonly area: number;
}

/** The filled figures that are the mass of a wall, and not a floor. */
export function findSolidFigures({ figures, door, mainPens }: Survey): Set<Figure> {
  const fills = figures
    .filter((figure) => isFilled(figure) && figure.runs.every((run) => run.every(mayBeWall)))
    .map((figure): Fill => {
      const [length, thickness] = [traitsOf(figure).length / 2 / door, traitsOf(figure).thickness / door];
      return { figure, length, thickness, area: length * thickness };
    });
  const thin = fills.filter((it) => it.thickness < FILLS.thickest[isSlim(it) ? "slim" : "stout"]);
  const colours = findWallColours(thin);
  const solids = [
    ...findMasonry(fills.filter(({ figure }) => mainPens.has(figure.pen))),
    ...thin.filter(({ figure }) => colours.has(figure.shape.fill!) || figure.runs[0][0].meaning === "wall"),
  ];
  return new Set(solids.map(({ figure }) => figure));
}

function isSlim({ length, thickness }: Fill): boolean {
  return length > FILLS.slimness * thickness;
}

function areaOf(fills: readonly Fill[]): number {
  return sum(fills, ({ area }) => area);
}

/** Where a pen fills little but slim shapes, its thick ones are walls too. */
function findMasonry(fills: readonly Fill[]): Fill[] {
  const { masonry } = FILLS;
  const isMasonry = (pen: Fill[]): boolean =>
    isInked(pen[0].figure.shape.fill) &&
    sum(pen, ({ area, thickness }) => area * thickness) < masonry.meanThickness * areaOf(pen) &&
    areaOf(pen.filter(isSlim)) > masonry.slimShare * areaOf(pen);
  return [...groupBy(fills, ({ figure }) => figure.pen).values()]
    .filter(isMasonry)
    .flat()
    .filter(({ thickness }) => thickness < masonry.thickest);
}

/** The colours that fill enough long, thin shapes, and are not much paler than the commonest of them. */
function findWallColours(fills: readonly Fill[]): Set<string> {
  const { wallLike } = FILLS;
  const colours = [...groupBy(fills, ({ figure }) => figure.shape.fill!)].flatMap(([colour, group]) => {
    const long = group.filter(
      ({ length, thickness }) =>
        length > wallLike.length && thickness < Math.max(wallLike.thickness, length / wallLike.slimness),
    );
    const length = sum(long, (it) => it.length);
    const rivals = group.filter(({ thickness }) => thickness < FILLS.thickest.stout);
    return isInked(colour) && length > wallLike.total && areaOf(long) > wallLike.share * areaOf(rivals)
      ? [{ colour, length }]
      : [];
  });
  const main = best(colours, ({ length }) => length);
  return new Set(
    colours
      .map(({ colour }) => colour)
      .filter((it) => lightnessOf(it) < lightnessOf(main!.colour) + FILLS.paler),
  );
}
