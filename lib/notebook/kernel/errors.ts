import { format, types } from "node:util";
import { executors } from "./tslab.js";

/** Makes a failing cell print one message, without the kernel's own stack and its paths. */
export function shortenErrors(): void {
  const create = executors.createExecutor;
  executors.createExecutor = (folder, converters, printer) => {
    const messages: string[] = [];
    const error = (...args: unknown[]): void => {
      messages.push(types.isNativeError(args[0]) ? summarise(args[0]) : format(...args));
    };
    const executor = create(folder, converters, { log: printer.log, error });
    return {
      ...executor,
      async execute(source) {
        try {
          return await executor.execute(source);
        } finally {
          if (messages.length > 0) printer.error("%s", messages.splice(0).join("\n"));
        }
      },
    };
  };
}

/** The message and the cells' own functions. Line numbers would be those of the compiled code. */
function summarise({ name, message, stack = "" }: Error): string {
  const frames = stack.matchAll(/^ +at (?:[\w.]+\.)?([^\s.<]+) .*\(evalmachine\./gm);
  const functions = new Set(Array.from(frames, (frame) => `\n    in ${frame[1]}`));
  return `${name}: ${message}${[...functions].join("")}`;
}
