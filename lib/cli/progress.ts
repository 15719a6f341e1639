export interface Progress {
  /** Replaces the status line. Only a terminal shows it, so that logs stay short. */
  update(text: string): void;
  /** Clears the status line and prints `text` for good. More updates may follow. */
  done(text?: string): void;
}

type Stream = Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">;

const CLEAR_LINE = "\r\x1b[K";

export function createProgress(stream: Stream = process.stderr, term = process.env.TERM): Progress {
  const live = stream.isTTY && term !== "dumb";
  let showing = "";
  return {
    update(text) {
      if (!live || text === showing) return;
      showing = text;
      // A line that wraps could not be erased.
      stream.write(CLEAR_LINE + text.slice(0, (stream.columns || 80) - 1));
    },
    done(text) {
      if (showing) stream.write(CLEAR_LINE);
      showing = "";
      if (text !== undefined) stream.write(`${text}\n`);
    },
  };
}
