/** An engine without a compiler, for cells of plain JavaScript. test/clients has the real one. */

import { createContext, runInContext } from "node:vm";
import { statementsOf } from "../../../../lib/notebook/cells/parse.js";

const parsed = new Map();
const statements = (source) =>
  parsed.get(source) ?? parsed.set(source, statementsOf(source)).get(source);

/** A cell that says "endless" runs until it is stopped. `gate` can hold every cell back. */
export function plainEngine() {
  let [scope, count, interrupt] = [undefined, 0, () => {}];
  const engine = {
    ran: [],
    gate: async () => {},
    prepare: async () => {},
    statements: async (source) => statements(source),
    restart() {
      scope = undefined;
      interrupt();
    },
    async run(source, { earlier }) {
      engine.ran.push(source);
      const result = { outputs: [], diagnostics: [], frames: [], executionCount: ++count };
      const fail = (status, { name: ename, message: evalue }) => {
        result.outputs.push({ output_type: "error", ename, evalue, traceback: [] });
        return { ...result, status, ename, evalue };
      };
      const stopped = new Promise((resolve) => (interrupt = () => resolve(true)));
      if (await (source.includes("endless") ? stopped : Promise.race([stopped, engine.gate()]))) {
        return { ...result, status: "stopped" };
      }
      const declared = [...earlier, source].flatMap(statements).flatMap((one) => one.declares);
      const used = statements(source).flatMap(({ effects }) => effects.map(({ name }) => name));
      const unknown = used.find(
        (name) => name && !declared.includes(name) && !(name in globalThis),
      );
      if (unknown) return fail("did-not-compile", new ReferenceError(`no ${unknown}`));
      const log = (...values) =>
        result.outputs.push({ output_type: "stream", name: "stdout", text: values.join(" ") });
      scope ??= createContext();
      scope.console = { log };
      try {
        // As in a kernel, a later cell may declare a name again.
        runInContext(source.replace(/^(const|let) /gm, "var "), scope);
        return { ...result, status: "ok" };
      } catch (error) {
        return fail("threw", error);
      }
    },
  };
  return engine;
}
