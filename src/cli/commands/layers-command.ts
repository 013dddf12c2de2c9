import type { Layer } from "../../svg/drawing.js";
import { decodeSvg, readSvg } from "../../svg/index.js";
import { within } from "../failure.js";
import { loadSettings, readBytes, reportUnmatched } from "../input.js";
import { note } from "../messages.js";
import { displayName } from "../file-names.js";
import type { PlanFlags } from "../options.js";
import { type OutputFlags, writeResult } from "../output.js";
import { formatTable } from "../table.js";

const MOST_ROWS = 100;

/** Only reads, so that it also serves a plan with too many crossings to arrange. */
export async function listLayers(
  file: string,
  flags: PlanFlags & OutputFlags & { format: string },
): Promise<void> {
  const [bytes, settings] = [await readBytes(file), await loadSettings(file, flags)];
  const drawing = await within(displayName(file), () => readSvg(decodeSvg(bytes).text, settings));
  const { layers } = drawing;
  reportUnmatched(displayName(file), drawing, note);
  if (layers.length === 0)
    note(`${displayName(file)}: The drawing has no named groups, classes or stroke colours.`);
  const json = `${JSON.stringify({ format: "plan-cells-layers/1", layers })}\n`;
  await writeResult(flags.format === "json" ? json : layerTable(layers), flags, [file]);
}

/** The fullest first, since CAD exports name every small group. */
function layerTable(layers: readonly Layer[]): string {
  return formatTable<Layer>(
    [
      { title: "Layer", value: (layer) => layer.name },
      { title: "Kind", value: (layer) => layer.kind },
      { title: "Shapes", align: "right", value: (layer) => layer.shapes },
      { title: "Segments", align: "right", value: (layer) => layer.segments },
      { title: "Texts", align: "right", value: (layer) => layer.texts },
      { title: "Read", value: (layer) => (layer.included ? "yes" : "no") },
    ],
    layers.toSorted((first, second) => second.shapes + second.texts - first.shapes - first.texts),
    MOST_ROWS,
  ).trimStart();
}
