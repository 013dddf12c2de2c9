import { h } from "../dom.js";
import { state, watch } from "../state.js";
import { toScreen, type View } from "./camera.js";

/** Browsers lay out nothing much larger. */
const MOST_PIXELS = 4e6;

/** The original drawing. As an image, it runs no script and loads nothing. */
export function createBackdrop(): { element: HTMLElement; place: (view: View) => void } {
  const image = h<HTMLImageElement>("img", { class: "backdrop", alt: "", hidden: true });
  watch(["backdrop"], () => {
    if (!state.backdrop) return;
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(new Blob([state.backdrop.svg as BlobPart], { type: "image/svg+xml" }));
  });
  return {
    element: image,
    place(view) {
      const box = state.shown.backdrop ? state.backdrop?.box : undefined;
      image.hidden = !box || Math.max(box[2], box[3]) * view.scale > MOST_PIXELS;
      if (!box) return;
      const [left, top] = toScreen(view, [box[0], box[1]]);
      Object.assign(image.style, {
        width: `${box[2] * view.scale}px`,
        height: `${box[3] * view.scale}px`,
        transform: `translate(${left}px, ${top}px)`,
      });
    },
  };
}
