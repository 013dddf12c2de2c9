type Place = readonly [number, number];

/**
 * A change that the user makes to the rooms found. It is plain JSON and refers to places in user
 * units, never to numbers or elements, so it survives edits to the drawing.
 */
export type Correction =
  /** Makes one room of the neighbouring rooms at these points, with the wall between them. */
  | { readonly kind: "merge"; readonly points: readonly Place[] }
  /** Divides a space along a line. Ends that fall a little short of a wall are extended to it. */
  | { readonly kind: "add-separator"; readonly from: Place; readonly to: Place }
  /** Opens the doorway, or takes away the line, that divides two rooms nearest to this point. */
  | { readonly kind: "remove-separator"; readonly at: Place }
  | { readonly kind: "not-a-room"; readonly at: Place }
  /** Makes a room of an enclosed space that was taken for something else. */
  | { readonly kind: "room"; readonly at: Place }
  | { readonly kind: "rename"; readonly at: Place; readonly name: string };
