import { formatArea, formatCount, formatLength, formatPercent } from "../src/measures/format.js";
import type { RoomScene, Scene } from "../src/scene/scene.js";
import { capitalise } from "./dom.js";
import { holeCount } from "./faces.js";

const MOST_NEIGHBOURS_NAMED = 12;

export function faceTitle({ noun, faces }: Scene, face: number): string {
  const name = faces.names[face];
  return noun === "change" ? name! : `${capitalise(noun)} ${face + 1}${name ? `: ${name}` : ""}`;
}

export function isRoomScene(scene: Scene): scene is RoomScene {
  return scene.noun === "room";
}

export function faceFacts(scene: Scene, face: number): string[] {
  const { noun, faces, scale } = scene;
  const { areas, perimeters, neighbourStarts, neighbours, notes } = faces;
  if (noun === "change") return [notes[face]];
  const around = neighbours.subarray(neighbourStarts[face], neighbourStarts[face + 1]);
  const named = Array.from(around.subarray(0, MOST_NEIGHBOURS_NAMED), (neighbour) => neighbour + 1).join(
    ", ",
  );
  const more =
    around.length > MOST_NEIGHBOURS_NAMED ? ` and ${around.length - MOST_NEIGHBOURS_NAMED} more` : "";
  return [
    `Area ${formatArea(areas[face], scale)}`,
    `Perimeter ${formatLength(perimeters[face], scale)}`,
    holeCount(faces, face) === 0 ? "No holes" : formatCount(holeCount(faces, face), "hole"),
    around.length === 0 ? "No neighbours" : `Neighbours ${named}${more}`,
    ...notes.slice(face, face + 1),
    ...(isRoomScene(scene) ? trustFacts(scene, face) : []),
  ];
}

function trustFacts({ confidences, doubts }: RoomScene, face: number): string[] {
  const own = doubts.filter(({ room }) => room === face + 1);
  return [`Confidence ${formatPercent(confidences[face])}`, ...own.map(({ message }) => message)];
}
