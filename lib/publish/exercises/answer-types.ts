/** Gives the master's cells the student's types for the answers' names, and for nothing else. */
import { namesIn, type Statement } from "../../notebook/cells/statement.js";
import type { MarkingHost } from "./marking-host.js";

/** The master's declarations without these names. */
export async function withoutNames(
  declarations: string,
  names: string[],
  host: MarkingHost,
): Promise<string> {
  if (names.length === 0) return declarations;
  const declaresOne = ({ declares }: Statement) => declares.some((name) => names.includes(name));
  if (!(await host.parse(declarations)).some(declaresOne)) return declarations;
  // Declaring them again gives each a statement of its own.
  const again = names.map((name) => `let ${name}: any; type ${name} = any;`).join("\n");
  const text = (await host.compile(declarations, again)).declarations;
  return textOf(
    text,
    (await host.parse(text)).filter((one) => !declaresOne(one)),
  );
}

/** Declarations of those of `names` that the student has. Their other names stay in a namespace. */
export async function answerTypes(
  declarations: string,
  names: string[],
  host: MarkingHost,
): Promise<string> {
  if (names.length === 0) return "";
  const all = await host.parse(declarations);
  const own = names.filter((name) => all.some(({ declares }) => declares.includes(name)));
  // Only what they refer to, so that a check compiles once for all the students who agree on that.
  const used = new Set(own);
  const declaresUsed = ({ declares }: Statement) => declares.some((name) => used.has(name));
  for (let size = 0; size < used.size;) {
    size = used.size;
    for (const name of all.filter(declaresUsed).flatMap(namesIn)) used.add(name);
  }
  const text = textOf(declarations, all.filter(declaresUsed));
  // An alias carries a type too, but cannot be assigned.
  const variables = all
    .filter(({ start, end }) => /^(declare )?(let|var) /.test(declarations.slice(start, end)))
    .flatMap(({ declares }) => declares);
  const declare = (name: string) =>
    variables.includes(name)
      ? `declare let ${name}: typeof $answers.${name};`
      : `import ${name} = $answers.${name};`;
  return [
    // The compiler loads only the modules that are imported at the top level.
    ...Array.from(text.matchAll(/\bfrom ("[^"]+"|'[^']+')/g), ([, path]) => `import ${path};`),
    `declare namespace $answers {\n${text}}`,
    ...own.map(declare),
    "",
  ].join("\n");
}

function textOf(declarations: string, statements: Statement[]): string {
  return statements.map(({ start, end }) => `${declarations.slice(start, end)}\n`).join("");
}
