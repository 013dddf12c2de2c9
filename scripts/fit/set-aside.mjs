// Cross-validation: each plan is scored with weights that were fitted without any plan of its source.
import { overlay } from "../../src/boolean/index.js";
import { findRooms } from "../../src/rooms/index.js";
import { compareWithMarks, LEAST_OVERLAP, meanOverSources } from "../score/marks.mjs";
import { fitWeights, readMarkedPlans } from "./fit-weights.mjs";

const FOLDS = 3;

export function scoreSetAside(folders) {
  const plans = readMarkedPlans(folders);
  const sources = [...new Set(plans.map(({ source }) => source))].sort();
  if (sources.length < FOLDS) throw new Error(`Expected at least ${FOLDS} sources, each in a subfolder.`);
  const rows = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const isAside = ({ source }) => sources.indexOf(source) % FOLDS === fold;
    fitWeights(plans.filter((plan) => !isAside(plan)));
    const own = plans.filter(isAside).map(scorePlan);
    console.log(`Part ${fold + 1}: ${summarise(own)}`);
    rows.push(...own);
  }
  console.log(`All: ${summarise(rows)}`);
}

function scorePlan({ source, drawing, marks }) {
  const polygons = findRooms(drawing).rooms.map(({ polygon }) => polygon);
  const f1At = (least) => compareWithMarks(polygons, marks, overlay, least).f1;
  return { source, f1: f1At(), tight: marks.points ? undefined : f1At(LEAST_OVERLAP.tight) };
}

function summarise(rows) {
  const [f1, tight] = ["f1", "tight"].map(
    (key) => meanOverSources(rows, (row) => row[key])?.toFixed(3) ?? "-",
  );
  return `F1 ${f1}, tight ${tight}. Of ${rows.length} plans, ${rows.filter((row) => row.f1 < 0.5).length} score under 0.5.`;
}
