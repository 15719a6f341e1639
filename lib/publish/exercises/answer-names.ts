/** What the master's later cells get from each of its answers. */
import { statementsOf } from "../../notebook/cells/parse.js";
import { namesIn, namesWrittenBy } from "../../notebook/cells/statement.js";
import type { MasterSheet } from "./match.js";

export interface AnswerNames {
  /** The names that the answer defines, which are the student's to give. */
  names: string[];
  /** The answer's import statements, which stay the master's. */
  imports: string;
}

/**
 * By grade_id. An answer defines what the solution declares, assigns or visibly writes to. Only
 * what the later cells use in `version` is listed, so a student's page learns nothing else of it.
 */
export function answerNames(
  sheet: MasterSheet,
  version: "student" | "worked",
): Record<string, AnswerNames> {
  const code = sheet.filter(({ cell }) => cell.cell_type === "code");
  if (!code.some(({ grading }) => grading.solution)) return {};
  const used = new Set(
    code.flatMap((entry) =>
      entry.grading.solution ? [] : statementsOf(entry[version]).flatMap(namesIn),
    ),
  );
  const imported = new Set(
    code
      .flatMap(({ worked }) => statementsOf(worked))
      .flatMap(({ kind, declares }) => (kind === "import" ? declares : [])),
  );
  const answers = code.flatMap(({ grading, worked }) => {
    if (!grading.solution) return [];
    const [names, imports] = [new Set<string>(), [] as string[]];
    for (const statement of statementsOf(worked)) {
      const { start, end, declares } = statement;
      const text = worked.slice(start, end);
      if (/^import\b(?!\s*\()/.test(text)) {
        if (declares.some((name) => used.has(name))) imports.push(text);
        continue;
      }
      // `Plot.sort(…)` looks like a change of `Plot`.
      const written = namesWrittenBy(statement).filter((name) => !imported.has(name));
      for (const name of [...declares, ...written]) if (used.has(name)) names.add(name);
    }
    return [[grading.id!, { names: [...names], imports: imports.join("\n") }]];
  });
  return Object.fromEntries(answers);
}
