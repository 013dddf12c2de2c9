/** The colours of the picture. The style sheet sets them, from VS Code's theme. */
export interface Theme {
  readonly colours: Readonly<Record<ColourName, string>>;
  /** One for each of `Faces.colours`. */
  readonly palette: readonly string[];
  readonly fillOpacity: number;
  readonly font: string;
}

const COLOUR_NAMES = [
  "paper",
  "ink",
  "text",
  "wall",
  "selection",
  "caret",
  "bridge",
  "dangling",
  "cut",
  "doorway",
  "window",
  "separator",
  "doubt",
  "added",
  "removed",
] as const;

export type ColourName = (typeof COLOUR_NAMES)[number];

export function readTheme(): Theme {
  const style = getComputedStyle(document.body);
  const read = (name: string): string => style.getPropertyValue(`--plan-${name}`).trim();
  return {
    colours: Object.fromEntries(COLOUR_NAMES.map((name) => [name, read(name)])) as Theme["colours"],
    palette: read("palette").split(/\s+/),
    fillOpacity: Number(read("fill-opacity")),
    font: style.fontFamily,
  };
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ["class", "data-vscode-theme-id"] });
}
