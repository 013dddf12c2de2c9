import { apply2d } from "../../geometry/affine2d.js";
import type { Point } from "../../geometry/point.js";
import type { Shape, SourceRange, TextEdit } from "../drawing.js";
import { PathReader } from "../tracing/path-data.js";
import { addDecimals } from "../tracing/scan-numbers.js";
import { shorten } from "./write-number.js";

export interface PathChange {
  /** The segment in root user units, and how many equal ones the path draws before it. */
  readonly ends: readonly number[];
  readonly copy: number;
  /** In the element's own coordinates; null to remove the segment. */
  readonly move: { readonly end: 0 | 1; readonly to: Point } | null;
}

/** A place where the pen rests. Commands that stay there, or close back to it, share it. */
interface Node {
  readonly at: Point;
  /** The commands that start or end here. */
  readonly commands: Command[];
}

interface Command {
  readonly index: number;
  readonly letter: string;
  readonly isRelative: boolean;
  readonly start: number;
  readonly numbersStart: number;
  readonly end: number;
  readonly from: Node;
  readonly to: Node;
  readonly subpath: { pieces: number; isClosed: boolean };
}

/** The `d` or `points` of one element, parsed once for any number of edits. */
export class EditablePath {
  private readonly data: string;
  private readonly commands: Command[] = [];
  /** The commands that draw each segment. */
  private readonly bySegment = new Map<string, Command[]>();

  constructor(
    text: string,
    private readonly range: SourceRange,
    private readonly shape: Shape,
  ) {
    // Line breaks written as references become as many spaces, which keeps the offsets.
    const raw = text.slice(range.start, range.end);
    this.data = raw.replace(/&#(?:9|10|13|32|x0?[9ad]|x20);/gi, (reference) => " ".repeat(reference.length));
    const path = new PathReader(this.data, shape.tag !== "path");
    let start: Node | undefined;
    while (path.next()) {
      const to = path.command === "Z" ? start : undefined;
      const command = this.add(path, to);
      if (path.command === "M") start = command.to;
    }
    if (shape.tag === "polygon" && start) this.add({ ...path, command: "Z" }, start);
    // An edit before an error could turn what follows it into something that is drawn.
    if (path.errorOffset >= 0) this.bySegment.clear();
  }

  edit(changes: readonly PathChange[]): TextEdit[] | null {
    const places = new Map<Node, Point>();
    const reshaped = new Set<Command>();
    const removed = new Set<Command>();
    for (const { ends, copy, move } of changes) {
      const command = this.bySegment.get(ends.join())?.[copy];
      if (!command || !this.canChange(command, move === null)) return null;
      (move ? reshaped : removed).add(command);
      if (move) places.set(move.end === 0 ? command.from : command.to, move.to);
    }
    const touched = new Set([...removed, ...[...places.keys()].flatMap((node) => node.commands)]);
    for (const command of touched) {
      const isDragged = draws(command) && !reshaped.has(command) && !removed.has(command);
      if (isDragged) return null;
    }
    return this.rewrite(
      [...touched].sort((a, b) => a.index - b.index),
      places,
      removed,
    );
  }

  private add(
    path: Pick<PathReader, "command" | "isRelative" | "start" | "numbersStart" | "end" | "x" | "y">,
    closesTo: Node | undefined,
  ): Command {
    const { command: letter, isRelative, start, numbersStart, end, x, y } = path;
    const previous = this.commands.at(-1);
    const from: Node = previous?.to ?? { at: [0, 0], commands: [] };
    const isThere = from.at[0] === x && from.at[1] === y;
    const to: Node = closesTo ?? (isThere && letter !== "M" ? from : { at: [x, y], commands: [] });
    const subpath =
      previous && letter !== "M" && previous.letter !== "Z"
        ? previous.subpath
        : { pieces: 0, isClosed: false };
    const command = {
      index: this.commands.length,
      letter,
      isRelative,
      start,
      numbersStart,
      end,
      from,
      to,
      subpath,
    };
    this.commands.push(command);
    for (const node of new Set([from, to])) node.commands.push(command);
    if (letter === "Z") subpath.isClosed = true;
    if (letter === "M" || !draws(command)) return command;
    if (letter !== "Z") subpath.pieces++;
    const key = [from, to].map(({ at }) => apply2d(this.shape.transform, ...at)).join();
    if (!this.bySegment.has(key)) this.bySegment.set(key, []);
    this.bySegment.get(key)!.push(command);
    return command;
  }

  private canChange({ index, letter, subpath }: Command, isRemoval: boolean): boolean {
    const steersNext = "CSQT".includes(letter) && "ST".includes(this.commands[index + 1]?.letter ?? "Z");
    if (steersNext || (this.shape.fill !== null && subpath.pieces > 1)) return false;
    // Lifting the pen restarts the dashes, and gives a later Z another place to close to.
    return (
      !isRemoval ||
      (this.shape.tag === "path" && !subpath.isClosed && (!this.shape.dashed || subpath.pieces === 1))
    );
  }

  private rewrite(
    commands: readonly Command[],
    places: ReadonlyMap<Node, Point>,
    removed: ReadonlySet<Command>,
  ): TextEdit[] {
    const spellings = new Map<Command, { letter: string; numbers: string }>();
    for (const command of commands) {
      const spelling = this.respell(command, places, removed.has(command));
      if (spelling) spellings.set(command, spelling);
    }
    // A command whose letter was implied needs it written once the one before it has another.
    for (const [command, { letter }] of [...spellings]) {
      const next = this.commands[command.index + 1];
      if (letter === command.letter || !next || next.start !== next.numbersStart || spellings.has(next))
        continue;
      spellings.set(next, { letter: next.letter, numbers: this.data.slice(next.numbersStart, next.end) });
    }
    return [...spellings].map(([command, { letter, numbers }]) => {
      const previous = this.commands[command.index - 1];
      const isImplied = command.start === command.numbersStart;
      const needsLetter =
        letter !== command.letter ||
        (isImplied && (spellings.get(previous) ?? previous)?.letter !== previous?.letter);
      const start = !needsLetter ? command.numbersStart : isImplied ? previous.end : command.start;
      const head = needsLetter ? (command.isRelative ? letter.toLowerCase() : letter) : "";
      const before = (needsLetter ? isImplied : /[\d.]/.test(this.data[start - 1] ?? "")) ? " " : "";
      const after = /[\d.]/.test(this.data[command.end] ?? "") ? " " : "";
      const range = { start: this.range.start + start, end: this.range.start + command.end };
      return { range, text: before + head + numbers + after };
    });
  }

  /** Null when the command can stay as it is. */
  private respell(
    command: Command,
    places: ReadonlyMap<Node, Point>,
    isRemoved: boolean,
  ): { letter: string; numbers: string } | null {
    const [from, to] = [command.from, command.to].map((node) => places.get(node) ?? node.at);
    const keepsEnd = command.isRelative
      ? command.from === command.to && command.letter !== "M"
      : !places.has(command.to);
    const keptAxis = "HV".indexOf(command.letter);
    const staysLevel = keptAxis >= 0 && from[1 - keptAxis] === to[1 - keptAxis];
    const letter = isRemoved ? "M" : command.letter === "M" || staysLevel ? command.letter : "L";
    if (command.letter === "Z" || (keepsEnd && letter === command.letter)) return null;
    const numbers = [0, 1].map((axis) => {
      if (!command.isRelative) return to[axis];
      return shorten(to[axis] - from[axis], (step) => addDecimals(from[axis], step) === to[axis]);
    });
    const separator = this.data.slice(command.numbersStart, command.end).includes(",") ? "," : " ";
    return {
      letter,
      numbers: letter === "H" || letter === "V" ? String(numbers[keptAxis]) : numbers.join(separator),
    };
  }
}

/** Whether a command puts ink down. A curve may do so and end where it began. */
function draws({ letter, from, to }: Command): boolean {
  const isStill = from.at[0] === to.at[0] && from.at[1] === to.at[1];
  return letter !== "M" && (!isStill || "CSQT".includes(letter) || (letter === "Z" && from !== to));
}
