export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
export type Child = Node | string | false | null;

/** A string child becomes a text node, so names from a plan are never read as markup. */
export function h<Element extends HTMLElement = HTMLElement>(
  tag: string,
  attributes: Attributes = {},
  ...children: Child[]
): Element {
  const element = document.createElement(tag) as Element;
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? "" : String(value));
  fill(element, ...children);
  return element;
}

export function fill(element: HTMLElement, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== null));
}

export function capitalise(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}

/** Wraps `work` so that any number of calls run it once, before the next paint. */
export function oncePerFrame(work: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      work();
    });
  };
}
