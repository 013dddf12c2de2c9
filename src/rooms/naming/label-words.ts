// What the words of a label say that it is. Words are as `wordsOf` gives them.
import { wordSet, wordsOf } from "../../notation/plain-text.js";

const FURNITURE =
  wordSet(`sofa couch loveseat seater armchair chair stool bench table desk shelf shelve bookshelf
  bookcase nightstand dresser sideboard cabinetry tv fridge refrigerator freezer oven stove hob cooktop microwave
  dishwasher dw washer dryer heater radiator sink basin bathtub tub rug piano lamp printer
  tisch esstisch schreibtisch stuhl sessel regal schrank bett herd spule kuhlschrank badewanne
  canape fauteuil armoire frigo mesa silla cama nevera divano tavolo letto стол диван кровать шкаф 沙发 餐桌 床 冰箱`);
/** Each is furniture in one plan, and a room in another. */
const FURNITURE_OR_ROOM =
  wordSet(`bed wardrobe cupboard cabinet closet shower island counter fireplace fire bar
  dusche douche ducha lit`);
const FINISHES =
  wordSet(`oak pine timber wood wooden hardwood parquet laminate vinyl lino linoleum lvt vct carpet
  carpeted cpt tile tiled ceramic porcelain terrazzo marble granite slate stone concrete conc screed epoxy resin rubber
  cork bamboo engineered polished sealed floorboard flooring
  eiche parkett laminat fliese fliesen teppich teppichboden estrich beton dielen naturstein pvc
  carrelage moquette stratifie baldosa tarima gres ceramica piastrelle tegels tapijt плитка паркет ламинат линолеум
  木地板 地砖 フローリング タイル`);
const SENSOR_WORDS =
  wordSet(`temp temperature temperatur temperatura hum humd humid humidity feuchte luftfeuchte rh
  co voc ppm lux pressure rainfall sensor thermostat gateway motion occupancy battery`);
const FLOOR_WORDS =
  wordSet(`floor level storey story basement cellar attic loft mezzanine upstairs downstairs ground
  eg og ug kg dg stock etage rdc rez niveau sous planta piso andar sotano piano seminterrato verdieping begane kelder
  zolder vaning kerros pietro parter patro podlazi этаж подвал поверх`);
const NOTES = wordSet(`up dn down undefined unavailable unknown nan null fec auf ab`);

/** "Sofa" and "file cabinet" end in one. */
function endsIn(words: ReadonlySet<string>, label: string): boolean {
  const last = wordsOf(label.replace(/\(.*?\)/g, "")).at(-1) ?? "";
  return words.has(last) || words.has(last.replace(/(?<=..)s$/, ""));
}

/** A label that ends in a number, as "Bed 2" does, is a room's. */
export function namesFurniture(label: string): boolean {
  return !/\d\p{L}?$|\d{3}/u.test(label) && endsIn(FURNITURE, label);
}

export function mayNameFurniture(label: string): boolean {
  return !/\d/.test(label) && endsIn(FURNITURE_OR_ROOM, label);
}

/** Such as "Oak", "Tiled floor", "Floor: tiles" or "CPT-1". */
export function namesFinish(line: string): boolean {
  const words = wordsOf(line).filter((word) => word !== "floor" && word !== "finish");
  return (
    /^(?:CPT|VCT|LVT|CT|PT|WD|RB|ACT|GWB|FF)-?\d{1,2}$|^(?:floor|finish|ceiling|boden|belag|sol|suelo|piso)\p{L}* ?:/iu.test(
      line,
    ) ||
    (words.length > 0 && words.every((word) => FINISHES.has(word) || FINISHES.has(word.replace(/s$/, ""))))
  );
}

/** Such as "Humidity", "CO2" or "temp_f". */
export function namesSensor(word: string): boolean {
  const parts = wordsOf(word).filter(({ length }) => length > 1);
  return parts.length > 0 && parts.every((part) => SENSOR_WORDS.has(part)) && !/^co\.?$|\d{3}/i.test(word);
}

/** Such as "First floor", "1. OG", "Erdgeschoss" or "2階". */
export function namesFloor(caption: string): boolean {
  return (
    wordsOf(caption).some((word) => FLOOR_WORDS.has(word)) ||
    /gescho(?:ss|ß)|[层層階층]|^B?\d\d?F$/i.test(caption)
  );
}

/** A note on a stair, or a placeholder. */
export function isNote(line: string): boolean {
  return (
    NOTES.has(line.toLowerCase()) ||
    /^[^\p{L}\d]*$|^[^\p{L}\d]+\p{L}{1,2}$|^[a-z]$|^[XYMDH]+[-:/][-:/XYMDH]+$/u.test(line)
  );
}
