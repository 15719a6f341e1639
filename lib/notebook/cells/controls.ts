/** A constant with a range comment is a flag of `figure`, and a control on a live page. */
import { parser } from "@lezer/javascript";

export interface Range {
  min: number;
  max: number;
  whole: boolean;
  log: boolean;
}

interface Constant {
  name: string;
  help: string;
  /** Where the constant's value stands in the source. */
  from: number;
  to: number;
}

export interface Slider extends Constant, Range {
  kind: "slider";
  /** NaN unless it is written as a plain number, such as 1 / 3. */
  value: number;
  /** A flag's name has no dashes in front. Its range may be wider than the slider's. */
  flag?: Range & { name: string };
}

export interface Menu extends Constant {
  kind: "menu";
  /** Each is an expression. */
  choices: string[];
}

export type Control = Slider | Menu;

/** As in `// --below (0.1 to 4; slider 0.2 to 0.3): θ of the left panel`. */
const COMMENT = /^\/\/ *(?:--([a-z][a-z\d-]*) +)?\((.+?)\)(?:: *(.*))? *$/;
const RANGE = /^(\S+) to (\S+?)((?:, *(?:whole|log))*)$/;

const typescript = parser.configure({ dialect: "ts" });

/** The comment follows a top-level declaration of one variable, or stands on the line above. */
export function controlsIn(source: string): Control[] {
  if (!/\/\/ *(--\S+ +)?\(/.test(source)) return [];
  const declarations = typescript.parse(source).topNode.getChildren("VariableDeclaration");
  return declarations.flatMap((declaration) => {
    const [name, second] = declaration.getChildren("VariableDefinition");
    const equals = declaration.getChild("Equals");
    const parts = [];
    for (let part = equals?.nextSibling; part; part = part.nextSibling) {
      if (!/^(;|LineComment|BlockComment)$/.test(part.name)) parts.push(part);
    }
    if (!name || second || parts.length !== 1) return [];
    const [{ from, to }] = parts;
    const after = /^[ \t;]*(\/\/.*)/.exec(source.slice(to))?.[1];
    const above = /(?:^|\n)[ \t]*(\/\/.*)\r?\n[ \t]*$/.exec(source.slice(0, declaration.from))?.[1];
    const [, flag, inside, help = ""] =
      COMMENT.exec(after ?? "") ?? COMMENT.exec(above ?? "") ?? [];
    if (!inside) return [];
    const constant = { name: source.slice(name.from, name.to), help: help.trim(), from, to };

    const choices = inside.split(" | ").map((choice) => choice.trim());
    if (choices.length > 1) return { ...constant, kind: "menu" as const, choices };
    const [wide, narrow = wide] = inside.split(/; *slider +/).map(rangeOf);
    if (!wide || !narrow) return [];
    const value = plainNumber(source.slice(from, to));
    const slider: Control = { ...constant, ...narrow, kind: "slider", value };
    slider.whole ||= wide.whole;
    return flag ? { ...slider, flag: { ...wide, name: flag } } : slider;
  });
}

function rangeOf(text: string): Range | undefined {
  const [, from = "", to = "", kinds] = RANGE.exec(text.trim()) ?? [];
  const [min, max] = [from, to].map(plainNumber);
  if (!(min < max)) return undefined;
  return { min, max, whole: kinds.includes("whole"), log: kinds.includes("log") && min > 0 };
}

/** Reads arithmetic on numbers and π, as in −π/2, 2^32 or 1 / 3. Anything else is NaN. */
export function plainNumber(text: string): number {
  const code = text
    .replaceAll("−", "-")
    .replaceAll("^", "**")
    .replace(/(\d)π/g, "$1*π")
    .replaceAll("π", "Math.PI");
  if (!/^([\d.e+\-*/()_ ]|Math\.PI)+$/.test(code)) return NaN;
  try {
    const value: unknown = new Function(`"use strict"; return ${code}`)();
    return typeof value === "number" && Number.isFinite(value) ? value : NaN;
  } catch {
    return NaN;
  }
}
