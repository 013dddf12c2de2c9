/** "Living Room" gives "living-room". Letters of any script are kept, and Latin ones lose their accents. */
function slug(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{Mark}+/gu, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/[^\p{Letter}\p{Mark}\p{Decimal_Number}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/**
 * An id for each room that depends on its name alone, so that it survives edits elsewhere in the plan.
 * Rooms of one name are told apart by a suffix, in their order; so are those without a name, and those whose id is `taken`.
 */
export function roomIds(names: readonly (string | null)[], taken: ReadonlySet<string> = new Set()): string[] {
  const stems = names.map((name) => `room-${slug(name ?? "") || "unnamed"}`);
  // A second "Office" must not take the id of a room called "Office 2".
  const reserved = new Set(stems);
  const lastSuffixes = new Map<string, number>();
  return stems.map((stem) => {
    let suffix = (lastSuffixes.get(stem) ?? 0) + 1;
    const idAt = (): string => (suffix === 1 ? stem : `${stem}-${suffix}`);
    while (taken.has(idAt()) || (suffix > 1 && reserved.has(idAt()))) suffix++;
    lastSuffixes.set(stem, suffix);
    return idAt();
  });
}
