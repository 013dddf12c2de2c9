// Places a plan on the Earth, as an azimuthal equidistant map around its first anchor. So it is true in size at any latitude.
import geodesic from "geographiclib-geodesic";
import { InputError } from "../errors.js";
import { DEGREE, distance, type Point } from "../geometry/point.js";

/** Where a point of the plan is on the Earth, in degrees of WGS 84. */
export interface Anchor {
  readonly at: Point;
  readonly latitude: number;
  readonly longitude: number;
}

export interface Placing {
  readonly anchors?: readonly Anchor[];
  /** The compass direction of the page's top, in degrees. Two anchors give their own. */
  readonly bearing?: number;
}

const { Geodesic } = geodesic;
const NUMBER = String.raw`\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*`;

/** From "X,Y=LAT,LON". */
export function parseAnchor(words: string): Anchor {
  const [, x, y, rest] = new RegExp(`^${NUMBER},${NUMBER}=(.*)$`, "i").exec(words) ?? [];
  if (rest === undefined)
    throw new InputError(`Expected an anchor such as 0,0=48.8584,2.2945 (X,Y=LAT,LON), but got "${words}".`);
  return { at: [Number(x), Number(y)], ...parseLatLon(rest) };
}

/** As maps copy it: "48.8584, 2.2945". */
export function parseLatLon(words: string): Omit<Anchor, "at"> {
  const [latitude, longitude] = (new RegExp(`^${NUMBER},${NUMBER}$`, "i").exec(words) ?? [])
    .slice(1)
    .map(Number);
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { latitude, longitude };
  throw new InputError(
    `Expected a latitude from -90 to 90 and then a longitude from -180 to 180, such as 48.8584, 2.2945, but got "${words}".`,
  );
}

export function expectApart([first, second]: readonly Anchor[]): void {
  if (second && !(distance(first.at, second.at) > 0 && between(first, second).metres > 0))
    throw new InputError("The two anchors must be different points of the plan, and of the Earth.");
}

/** The metres in a user unit that two anchors give, or undefined with fewer. */
export function scaleOfAnchors([first, second]: readonly Anchor[] = []): number | undefined {
  return second && between(first, second).metres / distance(first.at, second.at);
}

/** From the plan to longitude and latitude, or undefined without anchors. Longitudes run on past 180°. */
export function createProjector(
  { anchors = [], bearing = 0 }: Placing,
  metresPerUnit: number | null,
): ((point: Point) => Point) | undefined {
  const [first, second] = anchors;
  if (!first) return undefined;
  if (metresPerUnit === null)
    throw new InputError(
      "One anchor cannot place a plan whose scale is unknown. Give the scale, or a second anchor.",
    );
  const onPage = ([x, y]: Point): number => Math.atan2(x - first.at[0], first.at[1] - y) / DEGREE;
  const top = second ? between(first, second).azimuth - onPage(second.at) : bearing;
  return (point) => {
    const metres = metresPerUnit * distance(first.at, point);
    const { lat2, lon2 } = Geodesic.WGS84.Direct(
      first.latitude,
      first.longitude,
      top + onPage(point),
      metres,
      Geodesic.STANDARD | Geodesic.LONG_UNROLL,
    );
    return [lon2!, lat2!];
  };
}

function between(first: Anchor, second: Anchor): { metres: number; azimuth: number } {
  const { s12, azi1 } = Geodesic.WGS84.Inverse(
    first.latitude,
    first.longitude,
    second.latitude,
    second.longitude,
  );
  return { metres: s12!, azimuth: azi1! };
}
