// A starter card and style sheet for ha-floorplan, the Home Assistant card.

export interface Dashboard {
  readonly yaml: string;
  readonly css: string;
}

/** Home Assistant serves its folder `config/www` as `/local`. */
const FOLDER = "/local/floorplan";

/** The two files' names, from that of the plan. */
export function dashboardNames(plan: string): Dashboard {
  const stem = plan.replace(/\.svgz?$/i, "");
  return { yaml: `${stem}.floorplan.yaml`, css: `${stem}.floorplan.css` };
}

/** `plan` is the name of the file, without its folder. Each room gets a light, named after its id. */
export function writeDashboard(plan: string, ids: readonly string[]): Dashboard {
  // A string in JSON is one in YAML too.
  const address = (name: string): string => JSON.stringify(`${FOLDER}/${encodeURIComponent(name)}`);
  const rules = ids.flatMap((id, i) => [
    `    - element: ${JSON.stringify(id)}`,
    `      entity: ${entityFor(id, i)}`,
    "      tap_action: homeassistant.toggle",
    "      state_action:",
    "        action: call-service",
    "        service: floorplan.class_set",
    "        service_data:",
    `          class: '\${entity.state === "on" ? "room room-on" : "room"}'`,
  ]);
  const yaml = [
    "# Copy the plan and its style sheet to config/www/floorplan, and paste this into a manual card.",
    "# Then put your own entities in place of these.",
    "type: custom:floorplan-card",
    "config:",
    `  image: ${address(plan)}`,
    `  stylesheet: ${address(dashboardNames(plan).css)}`,
    "  defaults:",
    "    hover_action: hover-info",
    "  rules:",
    ...rules,
  ];
  return { yaml: `${yaml.join("\n")}\n`, css: STYLE_SHEET };
}

/** An entity's id has only lower-case ASCII. A room's id that is one already stays. */
function entityFor(id: string, index: number): string {
  if (/^[a-z_]+\.[a-z\d_]+$/.test(id)) return id;
  const name = id.replace(/^room-/, "");
  return `light.${/^[\w-]+$/.test(name) ? name.toLowerCase().replace(/[-_]+/g, "_").replace(/^_|_$/g, "") : `room_${index + 1}`}`;
}

const STYLE_SHEET = `/* Rooms take the taps. To tap an icon in a room, move the Rooms layer under the icon's. */
.room {
  fill: transparent;
  cursor: pointer;
  pointer-events: all;
  transition: fill 0.3s;
}

.room:hover {
  fill: #4e9be6;
}

.room.room-on {
  fill: #ffc107;
  fill-opacity: 0.45;
}
`;
