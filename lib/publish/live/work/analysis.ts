/** What the cells of a page rest on: whose outputs are out of date, and which constants move them. */

import { Dependencies } from "../../../notebook/cells/dependencies.js";
import type { KeyedCell } from "../../../notebook/cells/history.js";
import type { Statement } from "../../../notebook/cells/statement.js";
import type { Engine } from "../../../notebook/engine/types.js";
import { type Code, type Entry, isSameCode } from "./entry.js";
import type { Worksheet } from "./worksheet.js";

/** Typing and dragging leave many versions of a cell. One that is forgotten is parsed again. */
const REMEMBERED = 2000;

interface Needs {
  cells: Entry[];
  names: [owner: Entry, name: string][];
}

export class Analysis {
  /** By source, the least recently used first. */
  private readonly statements: Map<string, Statement[]>;
  private readonly awaited = new Map<string, Promise<Statement[]>>();
  /** For each cell, the last code that was compared with its outputs, and what came of that. */
  private readonly compared = new WeakMap<Entry, { then: Code; now: Code; isStale: boolean }>();
  private readonly signatures = new WeakMap<Code, string>();
  /** Each cell's latest statements that parsed, so that controls stay while it is half typed. */
  private readonly lastParsed = new WeakMap<Entry, Statement[]>();
  private page?: { code: Code; dependencies: Dependencies };
  private uses?: { form: object[]; needs: Map<Entry, Needs> };

  constructor(
    private readonly sheet: Worksheet,
    private readonly engine: Pick<Engine, "statements">,
  ) {
    this.statements = new Map(sheet.issue.statements);
  }

  /** Something that the cell's outputs rest on has changed since they were made. */
  isStale(entry: Entry): boolean {
    const [then, now] = [entry.outputsOf, this.sheet.codeThrough(entry)];
    if (!then) return true;
    if (isSameCode(then, now)) return false;
    const last = this.compared.get(entry);
    if (last?.then === then && isSameCode(last.now, now)) return last.isStale;
    const isSame = this.givesTheSame(then, now);
    // Until the engine has parsed an edit, the last answer stands, so that outputs do not flicker.
    if (isSame === undefined) return last?.then === then && last.isStale;
    this.compared.set(entry, { then, now, isStale: !isSame });
    return !isSame;
  }

  /** Whether the last cell of each has the same result. Undefined until all have been parsed. */
  givesTheSame(one: Code, other: Code): boolean | undefined {
    if (one.at(-1)!.source.trimEnd() !== other.at(-1)!.source.trimEnd()) return false;
    const [first, second] = [one, other].map((code) => this.signatureOf(code));
    return first === undefined || second === undefined ? undefined : first === second;
  }

  /** Settles when the engine has parsed all that the answers here depend on. */
  async ready(): Promise<void> {
    do {
      await Promise.all(this.awaited.values());
      this.refresh();
      for (const entry of this.sheet.code()) this.isStale(entry);
    } while (this.awaited.size > 0);
  }

  async parse(code: Code): Promise<KeyedCell[]> {
    return Promise.all(
      code.map(async ({ key, source }) => {
        const statements = this.known(source) ?? (await this.awaited.get(source.trimEnd())!);
        return { key, source, statements };
      }),
    );
  }

  /**
   * Spares the engine when only a number has changed, in place of the one that ended at `end`:
   * the statements are the same but for their places.
   */
  noteNumber(before: string, after: string, end: number): void {
    const shift = (at: number) => (at >= end ? at + after.length - before.length : at);
    const moved = this.statements.get(before.trimEnd())?.map((statement) => ({
      ...statement,
      start: shift(statement.start),
      end: shift(statement.end),
    }));
    if (moved) this.remember(after.trimEnd(), moved);
  }

  /** The top-level names on which a cell's result rests, each with the cell that declares it. */
  namesUsedBy(entry: Entry): [owner: Entry, name: string][] {
    return this.uses?.needs.get(entry)?.names ?? [];
  }

  /** The cell itself is the last. */
  cellsNeededBy(entry: Entry): Entry[] {
    return this.uses?.needs.get(entry)?.cells ?? [entry];
  }

  /** Brings `namesUsedBy` and `cellsNeededBy` up to date with the page. */
  refresh(): void {
    const cells = this.sheet.code();
    const parsed = cells.map((entry) => {
      const statements = this.known(entry.cell.source);
      if (statements?.length) this.lastParsed.set(entry, statements);
      return this.lastParsed.get(entry) ?? [];
    });
    // `noteNumber` keeps the effects, so a drag costs no new analysis.
    const form = [...cells, ...parsed.flat().map(({ effects }) => effects)];
    const last = this.uses?.form;
    if (last?.length === form.length && last.every((part, i) => part === form[i])) return;
    const dependencies = new Dependencies(parsed.map((statements) => ({ source: "", statements })));
    const needsOf = (at: number): Needs => ({
      cells: dependencies.cellsNeededBy(at).map((cell) => cells[cell]),
      names: dependencies
        .needs(at)
        .flatMap(({ cell, index }) =>
          parsed[cell][index].declares.map((name): [Entry, string] => [cells[cell], name]),
        ),
    });
    this.uses = { form, needs: new Map(cells.map((entry, i) => [entry, needsOf(i)])) };
  }

  private signatureOf(code: Code): string | undefined {
    if (!this.signatures.has(code)) {
      // A cell's own failure is its result, and no cause of it.
      const own = [...code.slice(0, -1), { ...code.at(-1)!, mayFail: false }];
      const signature = this.dependenciesOf(own)?.signature(own.length - 1);
      if (signature !== undefined) this.signatures.set(code, signature);
    }
    return this.signatures.get(code);
  }

  /** One analysis of the whole page serves for every cell on it, since none looks further down. */
  private dependenciesOf(code: Code): Dependencies | undefined {
    const startsWithCode = (whole: Code) =>
      code.every(
        ({ source, mayFail }, i) => source === whole[i]?.source && mayFail === whole[i].mayFail,
      );
    if (this.page && startsWithCode(this.page.code)) return this.page.dependencies;
    const last = this.sheet.code().at(-1);
    const whole = last ? this.sheet.codeThrough(last) : [];
    const dependencies = startsWithCode(whole) ? this.analyse(whole) : undefined;
    if (dependencies) this.page = { code: whole, dependencies };
    return dependencies ?? this.analyse(code);
  }

  private analyse(code: Code): Dependencies | undefined {
    const cells = code.map(({ source, mayFail }) => {
      return { source: source.trimEnd(), mayFail, statements: this.known(source)! };
    });
    return cells.every(({ statements }) => statements) ? new Dependencies(cells) : undefined;
  }

  /** If they are not known, they are asked for, and the page is told when they have come. */
  private known(source: string): Statement[] | undefined {
    const text = source.trimEnd();
    const statements = this.statements.get(text);
    if (statements) this.remember(text, statements);
    else if (!this.awaited.has(text)) this.awaited.set(text, this.ask(text));
    return statements;
  }

  private async ask(text: string): Promise<Statement[]> {
    // An engine that cannot parse cannot run either, and says so when a cell is run.
    const statements = await this.engine.statements(text).catch(() => []);
    this.awaited.delete(text);
    this.remember(text, statements);
    this.sheet.onChange();
    return statements;
  }

  private remember(text: string, statements: Statement[]): void {
    this.statements.delete(text);
    this.statements.set(text, statements);
    if (this.statements.size > REMEMBERED) {
      this.statements.delete(this.statements.keys().next().value!);
    }
  }
}
