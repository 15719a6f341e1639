/** From the compiler's faults to what an editor underlines: one message for each mistake. */
import type { Program, SourceFile } from "typescript";
import { withoutFolders } from "../../cells/errors.js";
import type { Fault } from "../../patches/tslab.js";
import type { Diagnostic } from "../types.js";
import { Arithmetic } from "./arithmetic.js";
import { adviseOn, assignmentsTo } from "./hints.js";
import { foreignSyntax, loneBracket } from "./syntax.js";
import { type Hint, TypedCell } from "./typed-cell.js";

type Placed = Pick<Diagnostic, "from" | "to" | "message"> & { code: number };

/** The compiler's codes. */
const UNKNOWN_NAME = [2304, 2552, 18004];
const WRONG_TYPE = [2322, 2339, 2345];
const WRONG_OPERAND = [2356, 2362, 2363, 2365];
const UNENDED_TEXT = [1002, 1010, 1160];

/** `compiled` is the cell as `program` has it. */
export function diagnosticsOf(
  source: string,
  faults: Fault[],
  program: Program,
  compiled: SourceFile,
): Diagnostic[] {
  const cell = new TypedCell(source, program, compiled);
  const placed = placedIn(source, faults);
  const [unreadable] = placed.length > 0 ? cell.syntaxFaults : [];
  const found =
    unreadable === undefined
      ? onMeaning(placed, cell)
      : onSyntax(placed, placed.find(({ from }) => from >= unreadable) ?? placed.at(-1)!, source);
  const isSame = (a: Diagnostic, b: Diagnostic) =>
    lineStart(source, a.from) === lineStart(source, b.from) &&
    (a.hint ?? a.message) === (b.hint ?? b.message);
  return found
    .sort((a, b) => a.from - b.from)
    .filter((one, i) => found.findIndex((other) => isSame(one, other)) === i);
}

function placedIn(source: string, faults: Fault[]): Placed[] {
  const placed: Placed[] = [];
  const length = source.trimEnd().length;
  for (const { start, end, messageText, code } of faults) {
    const message = withoutFolders(messageText);
    // A cell that ends too soon has its fault in the line that tslab adds below it.
    const [from, to] = [Math.min(start.offset, length - 1), Math.min(end.offset, length)];
    const last = placed.at(-1);
    if (last?.from === from && last.to === to) last.message += `\n${message}`;
    else placed.push({ from, to, message, code });
  }
  return placed.sort((a, b) => a.from - b.from);
}

/** After the first fault the compiler only guesses, so its further faults are not passed on. */
function onSyntax(faults: Placed[], first: Placed, source: string): Diagnostic[] {
  const starts = faults.map(({ from }) => from);
  const habits = foreignSyntax(source, starts);
  const isUnended = faults.some(({ code }) => UNENDED_TEXT.includes(code));
  const bracket = isUnended ? undefined : loneBracket(source);
  // Where a block is written as in Python or Matlab, a missing brace is part of that mistake.
  const isOwnMistake = bracket && (habits.length === 0 || !"{}".includes(source[bracket.from]));
  const isApart = ({ from }: Hint) => lineStart(source, from) !== lineStart(source, bracket!.from);
  const hints = isOwnMistake ? [bracket, ...habits.filter(isApart)] : habits;
  if (hints.length > 0) return hints.map((hint) => error(first, hint));
  const from = Math.min(first.from, first.to - 1);
  const text =
    first.code === UNENDED_TEXT[0]
      ? "A text on this line has no closing quote: add it before the end of the line."
      : `This cannot be read as TypeScript: ${first.message}`;
  return [error(first, { from, to: first.to, text })];
}

function onMeaning(faults: Placed[], cell: TypedCell): Diagnostic[] {
  const { text } = cell.file;
  const { formulas, traps } = new Arithmetic(cell);
  const isWithin = (fault: Placed, { from, to }: Hint) =>
    WRONG_OPERAND.includes(fault.code) && fault.from >= from && fault.to <= to;
  const onSigns = [...formulas, ...traps].map((hint): Diagnostic => {
    const fault = faults.find((fault) => isWithin(fault, hint));
    const { from, to, text: message } = hint;
    return fault ? error(fault, hint) : { from, to, severity: "warning", message };
  });
  const hasFailedFormula = faults.some(({ code }) => WRONG_OPERAND.includes(code));

  const others = faults.flatMap((fault) => {
    if ([...formulas, ...traps].some((hint) => isWithin(fault, hint))) return [];
    // The compiler takes such a formula for a real number, and objects wherever that goes.
    if (hasFailedFormula && WRONG_TYPE.includes(fault.code) && /'number'/.test(fault.message))
      return [];
    if (UNKNOWN_NAME.includes(fault.code) && isRepeated(fault, faults, cell)) return [];
    const [habit] = foreignSyntax(text, [fault.from]).filter(({ from }) => from === fault.from);
    const advice = habit?.text ?? adviseOn(fault, cell);
    return [error(fault, advice ? { ...fault, text: advice } : undefined)];
  });
  return [...onSigns, ...others];
}

/** An unknown name is reported once: where it is first given a value, or else first used. */
function isRepeated(fault: Placed, faults: Placed[], cell: TypedCell): boolean {
  const nameAt = ({ from, to }: Placed) => cell.file.text.slice(from, to);
  const uses = faults.filter(
    (one) => UNKNOWN_NAME.includes(one.code) && nameAt(one) === nameAt(fault),
  );
  const assigned = assignmentsTo(nameAt(fault), cell).map((node) => node.getStart());
  return fault !== (uses.find(({ from }) => assigned.includes(from)) ?? uses[0]);
}

function lineStart(source: string, offset: number): number {
  return source.slice(0, offset).lastIndexOf("\n") + 1;
}

function error(fault: Placed, hint?: Hint): Diagnostic {
  const { from, to } = hint ?? fault;
  return { from, to, severity: "error", message: fault.message, ...(hint && { hint: hint.text }) };
}
