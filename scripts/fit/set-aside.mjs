// Cross-validation: each plan is scored with weights that were fitted without any plan of its source.
import { overlay } from "../../src/boolean/index.js";
import { findRooms } from "../../src/rooms/index.js";
import { compareWithMarks, describeScores, tightF1 } from "../score/marks.mjs";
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
    console.log(`Part ${fold + 1}: ${describeScores(own)}.`);
    rows.push(...own);
  }
  console.log(`All: ${describeScores(rows)}.`);
}

function scorePlan({ source, drawing, marks }) {
  const polygons = findRooms(drawing).rooms.map(({ polygon }) => polygon);
  return {
    source,
    f1: compareWithMarks(polygons, marks, overlay).f1,
    tight: tightF1(polygons, marks, overlay),
  };
}
