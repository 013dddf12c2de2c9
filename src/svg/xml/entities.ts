import type { FindingList } from "../findings.js";
import { Budget, limitError, readerLimits } from "../limits.js";
import type { Prolog } from "./prolog.js";
import { matchAt, NAME, XmlFault } from "./syntax.js";

const REFERENCE = new RegExp(`&(#[0-9]+|#x[0-9a-fA-F]+|${NAME});`, "y");
const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
/** Charged for each use of an entity, so that empty ones cannot multiply for free. */
const CHARACTERS_PER_USE = 10;

/** Where the pieces of a stretch of text go as its references are resolved. */
export interface Expansion {
  characters(text: string): void;
  /** `source` may hold markup and more references. */
  entity(source: string): void;
}

export class Entities {
  private readonly budget = new Budget("entityCharacters");
  private readonly open: string[] = [];
  /** The outermost reference being expanded: the place in the file of all that it holds. */
  reference: { start: number; end: number } | null = null;

  constructor(
    private readonly prolog: Prolog,
    private readonly findings: FindingList,
  ) {}

  /** An attribute's value, which starts at `offset` of the file. */
  decode(raw: string, offset: number): string {
    const parts: string[] = [];
    const expansion: Expansion = {
      characters: (text) => parts.push(text),
      entity: (source) => this.expand(source, offset, expansion),
    };
    this.expand(raw, offset, expansion);
    return parts.join("");
  }

  expand(raw: string, offset: number, expansion: Expansion): void {
    let done = 0;
    for (let at = raw.indexOf("&"); at >= 0; at = raw.indexOf("&", done)) {
      const match = matchAt(REFERENCE, raw, at);
      if (!match) throw new XmlFault("A bare & must be written as &amp;.", offset + at);
      expansion.characters(raw.slice(done, at));
      done = at + match[0].length;
      const name = match[1];
      const character = name[0] === "#" ? characterOf(name, offset + at) : PREDEFINED.get(name);
      if (character === undefined) this.enter(name, offset + at, offset + done, expansion);
      else expansion.characters(character);
    }
    expansion.characters(raw.slice(done));
  }

  spend(characters: number): void {
    this.budget.spend(characters + CHARACTERS_PER_USE);
  }

  private enter(name: string, start: number, end: number, expansion: Expansion): void {
    const source = this.prolog.entities.get(name);
    const outer = this.reference;
    this.spend(source?.length ?? 0);
    if (source === undefined && !this.prolog.isPartial) {
      throw new XmlFault(`The entity &${name}; is not declared.`, start);
    }
    if (source === undefined || source === null) {
      const message = `The entity &${name}; is defined outside the file and is not loaded.`;
      return this.findings.add("external-reference", message, outer ?? { start, end });
    }
    if (this.open.includes(name)) throw new XmlFault(`The entity &${name}; contains itself.`, start);
    if (this.open.push(name) > readerLimits.nesting) throw limitError("nesting");
    this.reference ??= { start, end };
    // Character references count as the characters themselves from the moment an entity is declared.
    const replacement = source.replace(/&(#\d+|#x[\da-fA-F]+);/g, (_, code: string) =>
      characterOf(code, start),
    );
    expansion.entity(replacement);
    this.reference = outer;
    this.open.pop();
  }
}

function characterOf(reference: string, offset: number): string {
  const code = reference[1] === "x" ? parseInt(reference.slice(2), 16) : parseInt(reference.slice(1), 10);
  if (code === 0 || code > 0x10ffff) throw new XmlFault("This reference is not to a character.", offset);
  return String.fromCodePoint(code);
}
