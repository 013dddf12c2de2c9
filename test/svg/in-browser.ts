// These functions run in the browser, so each holds all that it needs.

/** Draws the SVG with every shape as a thin outline, and `lines` likewise, and compares the pixels. */
export async function comparePictures({ text, lines, box, pixels }) {
  const [STROKE, NEAR] = [1.5, 2];
  const zoom = pixels / Math.max(box[2], box[3]);
  const [width, height] = [Math.ceil(box[2] * zoom), Math.ceil(box[3] * zoom)];

  const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
  const root = parsed.documentElement;
  const outline = `fill:none; stroke:black; stroke-width:${STROKE}px; stroke-opacity:1; stroke-dasharray:none;
    stroke-linecap:butt; stroke-linejoin:round; vector-effect:non-scaling-stroke; marker:none; filter:none`;
  for (const element of root.querySelectorAll(":not(mask, mask *)")) {
    const isPicture = ["text", "image", "foreignObject"].includes(element.localName);
    const forced = (isPicture ? "visibility:hidden; opacity:0" : outline).replace(/;|$/g, " !important;");
    element.setAttribute("style", `${element.getAttribute("style") ?? ""};${forced}`);
  }
  root.setAttribute("viewBox", box.join(" "));
  root.setAttribute("preserveAspectRatio", "xMinYMin");
  root.setAttribute("width", width);
  root.setAttribute("height", height);
  root.setAttribute(
    "style",
    `${root.getAttribute("style") ?? ""};background:none;width:${width}px;height:${height}px`,
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(parsed))}`;
  await image.decode();

  const inkOf = (draw) => {
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    draw(context);
    return context.getImageData(0, 0, width, height).data.filter((_, i) => i % 4 === 3);
  };
  const theirs = inkOf((context) => context.drawImage(image, 0, 0));
  const ours = inkOf((context) => {
    const scale = Math.min(width / box[2], height / box[3]);
    const at = JSON.parse(lines).map((value, i) => (value - box[i % 2]) * scale);
    context.lineWidth = STROKE;
    for (let i = 0; i < at.length; i += 4) {
      context.beginPath();
      context.moveTo(at[i], at[i + 1]);
      context.lineTo(at[i + 2], at[i + 3]);
      context.stroke();
    }
  });
  const unmatched = (ink, other) => {
    let [all, lone] = [0, 0];
    ink.forEach((alpha, i) => {
      if (alpha < 100) return;
      all++;
      for (let dy = -NEAR; dy <= NEAR; dy++)
        for (let dx = -NEAR; dx <= NEAR; dx++) if (other[i + dy * width + dx] > 0) return;
      lone++;
    });
    return lone && lone / all;
  };
  return { ours: unmatched(ours, theirs), theirs: unmatched(theirs, ours) };
}

/** Points along the elements at the `asked` places in document order, in the root's user units. */
export function sampleOutlines({ text, asked }) {
  const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  const elements = [root, ...root.querySelectorAll("*")];
  document.body.replaceChildren(root);
  const toRoot = root.getScreenCTM().inverse();
  // A nested viewport cuts its content, which only the pictures show.
  const samples = asked
    .filter((index) => elements[index].ownerSVGElement === root)
    .map((index) => {
      const element = elements[index];
      const [map, length] = [toRoot.multiply(element.getScreenCTM()), element.getTotalLength()];
      const points = [0.07, 0.23, 0.41, 0.59, 0.79, 0.97].map((share) => {
        const { x, y } = element.getPointAtLength(share * length).matrixTransform(map);
        return [x, y];
      });
      return { index, points };
    });
  return JSON.stringify(samples);
}
