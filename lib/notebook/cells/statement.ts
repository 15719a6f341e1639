/** What is known of a top-level statement from its own cell alone. It is plain data. */

export interface Effect {
  /**
   * - "mentions": names it in a type, which runs nothing
   * - "calls", "reads", "assigns": what it does with a variable; a read may make an alias
   * - "changes", "changes inside": writes to the variable's object, or to one that this leads to
   * - "calls changing method", "calls unknown method": on the variable's object
   * - "changes anything": may write to any object that the statement can reach
   * - "makes state": may make something that changes as it is used, such as an iterator
   * - "global": names an untrusted global, unless a cell has declared that name
   * - "unknown": may do anything at all, to the cells' variables and to the process
   */
  kind:
    | "mentions"
    | "calls"
    | "reads"
    | "assigns"
    | "changes"
    | "changes inside"
    | "calls changing method"
    | "calls unknown method"
    | "changes anything"
    | "makes state"
    | "global"
    | "unknown";
  /** A name from the top level of any cell, or a global. */
  name?: string;
  /** 1 within a function, which may be called later too; 2 within one that such a call may make. */
  later?: 1 | 2;
}

export interface Statement {
  /** Where it lies in the cell's source. */
  start: number;
  end: number;
  /** What its declared names hold. Declaring the first three runs none of their code. */
  kind: "import" | "type" | "function" | "primitive" | "new object" | "other";
  declares: string[];
  effects: Effect[];
}

/** The top-level names that it uses in any way. */
export function namesIn({ effects }: Statement): string[] {
  return effects.flatMap(({ name }) => name ?? []);
}

const WRITING: Effect["kind"][] = ["assigns", "changes", "changes inside", "calls changing method"];

/** The names that it assigns, or whose objects it changes by name, now or in a function. */
export function namesWrittenBy({ effects }: Statement): string[] {
  return effects.flatMap(({ kind, name }) => (WRITING.includes(kind) ? name! : []));
}
