import { wordsOf } from "../../notation/plain-text.js";

/** What a name says that an element is. */
export type Meaning = "wall" | "door" | "window" | "clutter" | "detail";

/** Whole words, in lower case without accents. A plural ending is allowed for. */
const WORDS: Record<Exclude<Meaning, "detail">, string> = {
  wall: `wall partition column pillar cols separation separator
    wand wande waende mauer stutze mur cloison poteau muro pared tabique pilar parete pareti muri pilastro
    parede muur muren kolom vagg vegg seina sciana sciany stena zid стена стены 墙 墙体 壁 벽`,
  door: `door doorway tur tuer porte puerta porta deur dorr ovi ovet drzwi dvere vrata дверь двери 门 ドア 扉 문`,
  window: `window glaz glazing fenster fenetre ventana finestra finestre janela raam ramen kozijn fonster vindu
    ikkuna okno okna окно окна 窗 窓 창문`,
  clutter: `furniture furn furnishing fixture fixt appliance equipment eqpm sanitary plumbing casework
    chair table desk sofa stair strs staircase railing dimension dim anno annotation leader grid gridline
    axis axes titleblock ttlb legend lettering text slab beam roof
    mobel moebel treppe bemassung raster meuble mobilier escalier cotation mueble mobiliario escalera cota
    arredo arredi quote escada meubel meubilair trap maatvoering stramien kaluste meble мебель 家具 가구`,
};

const PLURALS = ["", "s", "es", "en", "er", "n"];

const meanings = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words
      .split(/\s+/)
      .flatMap((word) => PLURALS.map((ending) => [word + ending, meaning as Meaning] as const)),
  ),
);

/** Reads names such as `A-WALL-EXT`, `IfcDoor` and `Türen_2`. Null when a name says nothing, or several things. */
export function meaningOf(name: string): Meaning | null {
  const found = new Set(
    wordsOf(name.replace(/title[\W_]{0,2}block/i, "titleblock")).map((word) => meanings.get(word)),
  );
  found.delete(undefined);
  return found.size === 1 ? [...found][0]! : null;
}
