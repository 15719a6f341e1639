/** Step 3: runs each submission's checks. The class shares the compiler and the master's code. */
import { mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { remembering } from "../../../notebook/cells/compiled.js";
import { statementsOf } from "../../../notebook/cells/parse.js";
import { answerNames } from "../../exercises/answer-names.js";
import type { MarkingHost } from "../../exercises/marking-host.js";
import { changedCells, type MasterCell, masterCode } from "../../exercises/master-code.js";
import { runChecks, type Stop } from "../../exercises/run-checks.js";
import type { Master } from "../master.js";
import type { Restored } from "../restore.js";
import { CompilerProcess } from "./compiler.js";
import { warmUp } from "./confine.js";
import { Session, type SessionOptions } from "./session.js";

export class Runner {
  private readonly options: SessionOptions;
  private readonly compiler: CompilerProcess;
  private readonly warm: Promise<void>;
  private readonly parse = remembering(statementsOf);
  readonly code: Promise<MasterCell[]>;

  /** Starts at once, so that the compiler loads while the submissions are collected. */
  constructor({ sheet }: Master, timeout: number, signal?: AbortSignal) {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), "mcs-stability-marking-")));
    this.options = { scratch, signal, timeout };
    this.compiler = new CompilerProcess(this.options);
    this.warm = warmUp(this.options);
    this.code = masterCode(sheet, answerNames(sheet, "worked"), this.parse);
  }

  /** Fills in the cells' outputs, and lists those that had to be stopped. */
  async run(cells: Restored[]): Promise<Stop[]> {
    const code = await this.code;
    return this.withHost((host) => runChecks(code, cells, host));
  }

  /** The host runs cells in a confined process of their own, which ends with the work. */
  async withHost<T>(work: (host: MarkingHost) => Promise<T>): Promise<T> {
    await this.warm;
    const session = new Session(this.options);
    const { parse, compiler } = this;
    try {
      return await work({ parse, compile: compiler.compile, run: session.run.bind(session) });
    } finally {
      await session.stop();
    }
  }

  /** The indices of the given cells that the student has edited, and that a check relies on. */
  async changedCells(cells: Restored[]): Promise<number[]> {
    return changedCells(await this.code, cells);
  }

  async stop(): Promise<void> {
    this.compiler.stop();
    await this.warm;
    await rm(this.options.scratch, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  }
}
