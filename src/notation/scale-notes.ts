// What one line of text says about the scale.
import { FRACTION, LENGTH, METRES_PER_INCH, readLengths } from "./lengths.js";
import { LETTER, LETTER_OR_DIGIT } from "./letters.js";
import { allMatches, plainText } from "./plain-text.js";

export interface ScaleNote {
  /** The 100 of 1:100. */
  readonly ratio: number;
  /** Whether the notation alone shows it to be a scale, and no slope, time or page number. */
  readonly isPlain: boolean;
  readonly paper: Paper | undefined;
}

/** Its long and short sides are in metres. */
export interface Paper {
  readonly name: string;
  readonly sides: readonly [number, number];
}

/** Chinese, Japanese and Korean have no spaces around their words. */
const anyOf = (words: string, unspaced: string): RegExp =>
  new RegExp(String.raw`(?<!${LETTER})(?:${words.replace(/\s*\n\s*/g, "|")})(?!${LETTER})|${unspaced}`, "iu");

const SCALE_WORD = anyOf(
  `scales?|scala|scara|schaal|skala|escala|esc|[ée]ch(?:elle)?|ma(?:ß|ss|sz)stab|mst|m[åa]lestokk?|m[åa]l
  mittakaava|m[ěe][řr][íi]tko|mierka|merilo|mjerilo|m[ée]retar[áa]ny|l[ée]pt[ée]k|[öo]l[çc]ek|podzia[łl]ka
  масштаб|мащаб|κλ[ίι]μακα|tỷ lệ|tỉ lệ|مقياس|مقیاس|קנ"מ|קנה מידה`,
  "比例|縮尺|缩尺|축척|มาตราส่วน",
);
/** "M 1:50" and "S=1/50", but not the "2.4 m 1:12" of a ramp. */
const SCALE_LETTER = /(?<![\p{L}\d]|\d )(?:[MМE][ .:=]{0,3}|[Ss][Cc]? ?[=:.] ?)1 ?[:/]/u;
const SLOPE_WORD = anyOf(
  `ramps?|ramp[ae]|slopes?|falls?|grade|gradient|pitch|incline|gef[äa]lle|neigung|steigung|pente|pendiente|pendenza
  inclinação|helling|afschot|lutning|spadek|уклон|пандус|mix|ratio`,
  "坡|勾配|경사",
);
const OTHER_VIEW = anyOf(
  `details?|d[ée]tail|detalle|detalhe|dettaglio|particolare|sections?|schnitt|coupe|secci[óo]n|corte|sezione|doorsnede
  elevations?|ansicht|alzado|prospetto|site plan|key ?plan|location|lageplan|situation|[üu]bersichtsplan|узел|разрез|фасад`,
  "详图|詳細|剖面|断面|立面",
);
const NO_SCALE = anyOf(
  String.raw`not (?:drawn )?(?:to|in|on) scale|no scale|n\.? ?t\.? ?s|scale:? ?(?:none|n/a)|unscaled|nicht ma(?:ß|ss)st${LETTER}+
  ohne ma(?:ß|ss)stab|unma(?:ß|ss)st${LETTER}+|o\. ?m\.|sans [ée]chelle|(?:pas|non) [àa] l'[ée]chelle|hors [ée]chelle|s(?:in|em) escala
  no a escala|fuera de escala|fuori scala|non in scala|niet op schaal|(?:ej|inte) (?:i skala|skalenlig${LETTER}*)|bez skali
  без масштаба|не в масштабе`,
  "不按比例|无比例|ノンスケール",
);

const RATIO =
  /(?<![\d.,:/])1 ?([:/]| (?:op|zu|to) ) ?(\d{1,2}[,. ]\d00(?!\d)|\d{1,5})(?![\d"':/%]|[.,]\d| ?[ap]m\b)/giu;
/** Of mixed numbers only 1 1/2 is a usual scale. Any other digit before a fraction ends the words before it. */
const EQUATION = new RegExp(
  String.raw`(?<![\d/.,])(?!(?!1[ -]?(?:1/2|½))\d+[ -]${FRACTION})(${LENGTH}|${FRACTION}) ?(?:[=:]|to|equals|represents) ?(${LENGTH})`,
  "giu",
);
const USUAL_RATIOS = new Set([
  24, 25, 40, 48, 50, 60, 64, 75, 80, 96, 100, 125, 150, 192, 200, 250, 300, 400, 500, 1000,
]);
/** In metres: an equation starts with no more than this on paper. */
const LONGEST_ON_PAPER = 0.1;
const LEAST_EQUATED_RATIO = 4;

const A_SERIES = [1189, 841, 594, 420, 297, 210, 148];
const INCH_PAPERS: Record<string, readonly [number, number]> = {
  letter: [11, 8.5],
  tabloid: [17, 11],
  ledger: [17, 11],
  "ansi a": [11, 8.5],
  "ansi b": [17, 11],
  "ansi c": [22, 17],
  "ansi d": [34, 22],
  "ansi e": [44, 34],
  "arch a": [12, 9],
  "arch b": [18, 12],
  "arch c": [24, 18],
  "arch d": [36, 24],
  "arch e": [48, 36],
};
const PAPER = new RegExp(
  String.raw`(?<!${LETTER_OR_DIGIT})(?:A([0-5])|(${Object.keys(INCH_PAPERS).join("|")})|(8\.5|\d\d)"? ?x ?(8\.5|\d\d))(?!${LETTER_OR_DIGIT}|[.,]\d)`,
  "iu",
);

/** The ratios and equations in a line, such as `1:50 @ A1, 1:100 @ A3` or `1/4" = 1'-0"`. */
export function findScaleNotes(text: string): ScaleNote[] {
  const plain = plainText(text);
  if (!/[:/=]| (?:op|zu|to|equals|represents) /i.test(plain)) return [];
  const equations = allMatches(plain, EQUATION).flatMap((match) => {
    const [onPaper, built] = [/[\d¼-¾⅛-⅞]$/.test(match[1]) ? `${match[1]}"` : match[1], match[2]].map(
      (length) => readLengths(length)[0]?.value,
    );
    const ratio = Number((built / onPaper).toPrecision(12));
    return onPaper <= LONGEST_ON_PAPER && ratio >= LEAST_EQUATED_RATIO ? { match, ratio, isPlain: true } : [];
  });
  const ratios = allMatches(plain, RATIO).map((match) => {
    const ratio = Number(match[2].replace(/\D/g, ""));
    return { match, ratio, isPlain: namesScale(plain) || (match[1] === ":" && USUAL_RATIOS.has(ratio)) };
  });
  const found = (equations.length > 0 ? equations : ratios).filter(
    ({ ratio }) => ratio > 0 && ratio < Infinity,
  );
  const stretches = [0, ...found.map(({ match }) => match.index + match[0].length)].map((start, i) =>
    plain.slice(start, found[i]?.match.index),
  );
  // A line names each paper after its ratio, or else each one before.
  const isAfter = findPaper(stretches.at(-1)!) !== undefined;
  return found.map(({ ratio, isPlain }, i) => ({
    ratio,
    isPlain,
    paper: findPaper(stretches[i + Number(isAfter)]),
  }));
}

export function findPaper(text: string): Paper | undefined {
  const [name, number, word, first, second] = PAPER.exec(plainText(text)) ?? [];
  if (name === undefined) return undefined;
  if (number !== undefined) return { name, sides: [A_SERIES[+number] / 1000, A_SERIES[+number + 1] / 1000] };
  const [long, short] = word
    ? INCH_PAPERS[word.toLowerCase()]
    : [Number(first), Number(second)].sort((a, b) => b - a);
  return { name, sides: [long * METRES_PER_INCH, short * METRES_PER_INCH] };
}

export function namesScale(text: string): boolean {
  return SCALE_WORD.test(plainText(text)) || SCALE_LETTER.test(plainText(text));
}

export function namesSlope(text: string): boolean {
  return SLOPE_WORD.test(plainText(text));
}

/** Whether it speaks of a detail, a section or another view than the plan. */
export function namesOtherView(text: string): boolean {
  return OTHER_VIEW.test(plainText(text));
}

/** "Do not scale" is no such denial: it only tells builders to use the dimensions. */
export function deniesScale(text: string): boolean {
  return NO_SCALE.test(plainText(text));
}
