/** Starts the kernel. Both Jupyter and `run` call `node launch.js CONNECTION`. */
import { readFileSync } from "node:fs";
import { connectHost } from "../../display/cell/host.js";
import { resolveCode } from "../patches/resolve-code.js";
import { figureRecorder } from "./figures.js";
import { Requests } from "./requests.js";
import { die, serve } from "./server.js";
import { Session } from "./session.js";

const connection = JSON.parse(readFileSync(process.argv[2], "utf8"));
const stoppable = new Int32Array(new SharedArrayBuffer(4));
const session = new Session(stoppable, process.argv[3] !== "--unattended");
resolveCode();
connectHost({
  ...figureRecorder(process.argv),
  display: (data, metadata) => session.display({ data, metadata, transient: {} }, false),
});
const report = (isInPromise: boolean) => (thrown: unknown) =>
  process.stderr.write(session.evaluator.describeUncaught(thrown, isInPromise));
process.on("uncaughtException", report(false)).on("unhandledRejection", report(true));
serve(connection, new Requests(session), stoppable).catch(die);
