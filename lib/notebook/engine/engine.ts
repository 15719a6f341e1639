/**
 * Runs cells in a browser. One worker compiles and another runs, so that later cells are checked
 * while earlier ones compute, and so that stopping a cell does not cost the compiler its start.
 */
import { INTERRUPTED } from "../cells/errors.js";
import type { Output } from "../format/format.js";
import { Channel, scriptAddress } from "./channel.js";
import { Compilations } from "./compilations.js";
import type { Parcel } from "./runner/outbox.js";
import type { Runner } from "./runner/service.js";
import type {
  Diagnostic,
  Engine,
  Marker,
  Parts,
  RunListener,
  RunResult,
  Verdict,
} from "./types.js";

/** The runs between two restarts. */
interface Session {
  runner: Channel<Runner, Parcel>;
  declarations: string;
  count: number;
  used: boolean;
  /** Settles when the last run in the queue has. */
  queue: Promise<unknown>;
  /** Output belongs to the latest cell, even if a timer writes it after that cell has ended. */
  receive(parcel: Parcel): void;
  stopped: Promise<undefined>;
  stop(): void;
}

/** Nothing is unpacked or started until the first call. */
export function createEngine(parts: Parts): Engine {
  const compilations = new Compilations(parts.compiler);
  let runnerScript: Promise<string> | undefined;
  let current: Session | undefined;
  let closed = false;

  function script(): Promise<string> {
    if (closed) throw new Error("the engine was closed");
    return (runnerScript ??= scriptAddress(parts.mathjax, parts.runner));
  }

  const session = (): Session => (current ??= startSession(script()));

  function marker(): Marker {
    let outputs: Output[] = [];
    const runner = new Channel<Runner, Parcel>(script(), ({ output }) => append(outputs, output));
    runner.call("lockBuiltins").catch(() => {});
    return {
      parse: compilations.parse,
      compile: compilations.compile,
      async run(job) {
        const own = (outputs = []);
        await runner.call("run", job);
        // What a timer prints later belongs to no cell.
        outputs = [];
        return { outputs: own };
      },
      close: () => runner.close(),
    };
  }

  async function run(own: Session, source: string, listener?: RunListener): Promise<RunResult> {
    const outputs: Output[] = [];
    let diagnostics: Diagnostic[] = [];
    if (own !== current) return { status: "stopped", outputs, diagnostics, executionCount: 0 };
    const executionCount = ++own.count;
    const receive = ({ output, figure }: Parcel): void => {
      append(outputs, output);
      listener?.onOutput?.(output, figure);
    };

    async function attempt(): Promise<Verdict | undefined> {
      const { earlier, isDraft, narrowWidth } = listener ?? {};
      const compiled = await (earlier && isDraft
        ? compilations.withSliders(earlier, source)
        : compilations.compile(
            earlier ? await compilations.after(earlier) : own.declarations,
            source,
          ));
      if (own !== current) return undefined;
      diagnostics = compiled.diagnostics;
      if (compiled.error) {
        receive({ output: { output_type: "error", ...compiled.error } });
        return { status: "did-not-compile" };
      }
      own.receive = receive;
      const verdict = await own.runner.call(
        "run",
        { script: compiled.script, count: executionCount },
        narrowWidth,
      );
      if (verdict.status === "ok") own.declarations = compiled.declarations;
      return verdict;
    }

    const verdict = await Promise.race([own.stopped, attempt()]);
    if (!verdict) receive({ output: { output_type: "error", ...INTERRUPTED } });
    return { ...(verdict ?? { status: "stopped" }), outputs, diagnostics, executionCount };
  }

  function endSession(): void {
    current?.stop();
    current?.runner.close();
    current = undefined;
  }

  return {
    async prepare(sources) {
      await Promise.all([
        compilations.prepare(sources),
        session()
          .runner.call("ready")
          .catch(() => {}),
      ]);
    },
    async run(source, listener) {
      const own = session();
      own.used = true;
      const result = own.queue.then(() => run(own, source, listener));
      own.queue = result.catch(() => {});
      return result;
    },
    restart() {
      // A worker that has run nothing is as good as a new one.
      if (!current?.used) return;
      endSession();
      session();
    },
    statements: compilations.parse,
    marker,
    diagnose: async (earlier, source) =>
      (await compilations.compile(await compilations.after(earlier), source)).diagnostics,
    complete: async (earlier, source, offset) =>
      compilations.worker.call("complete", await compilations.after(earlier), source, offset),
    hover: async (earlier, source, offset) =>
      compilations.worker.call("hover", await compilations.after(earlier), source, offset),
    close() {
      closed = true;
      endSession();
      compilations.close();
    },
  };
}

function startSession(script: Promise<string>): Session {
  let stop!: () => void;
  const stopped = new Promise<undefined>((resolve) => (stop = () => resolve(undefined)));
  const session: Session = {
    runner: new Channel(script, (parcel) => session.receive(parcel)),
    declarations: "",
    count: 0,
    used: false,
    queue: Promise.resolve(),
    receive: () => {},
    stopped,
    stop,
  };
  return session;
}

function append(outputs: Output[], output: Output): void {
  const last = outputs.at(-1);
  if (output.output_type !== "stream") outputs.push(output);
  else if (last?.output_type === "stream" && last.name === output.name) last.text += output.text;
  else outputs.push({ ...output });
}
