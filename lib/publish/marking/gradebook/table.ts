/** A CSV file in which single cells can be replaced, and every other byte stays as it was. */
import { isUtf8 } from "node:buffer";
import Papa from "papaparse";

export const SEPARATORS = [",", ";", "\t"];

export interface Line {
  /** Counted from 1, as a spreadsheet does. */
  number: number;
  /** Less the spaces around each. */
  cells: string[];
  /** Where each cell starts and ends in the text, with its quotes. */
  spans: [start: number, end: number][];
}

export class Table {
  /** Those that hold anything. */
  readonly lines: Line[] = [];
  /** The first row whose quotes do not pair up. */
  brokenRow?: number;
  readonly encoding: "utf8" | "utf16le" | "utf16be" | "latin1";
  private readonly text: string;

  constructor(
    bytes: Buffer,
    readonly separator: string,
  ) {
    this.encoding = encodingOf(bytes);
    this.text =
      this.encoding === "utf16be"
        ? Buffer.from(bytes).swap16().toString("utf16le")
        : bytes.toString(this.encoding);
    const body = this.text.replace(/^\uFEFF+/, "");
    const offset = this.text.length - body.length;
    let [start, number] = [offset, 0];
    Papa.parse<string[]>(body, {
      delimiter: separator,
      // With "\n", the "\r" of Windows is a space at the end of a row, so the two may be mixed.
      newline: /^[^\r\n]*\r(?!\r*\n)/.test(body) ? "\r" : "\n",
      step: ({ data, errors, meta }) => {
        number++;
        if (errors.length > 0) this.brokenRow ??= number;
        const cells = data.map((cell) => cell.normalize().trim());
        if (cells.some(Boolean)) this.lines.push({ number, cells, spans: this.spans(data, start) });
        start = offset + meta.cursor;
      },
    });
  }

  /** The file, with these values in one column. The lines must come in their order. */
  withColumn(column: number, values: Map<Line, string>): Buffer {
    let [text, position] = ["", 0];
    for (const [{ spans }, value] of values) {
      // A spreadsheet may drop the empty cells at the end of a row.
      const missing = Math.max(0, column + 1 - spans.length);
      const [start, end] = spans[column] ?? [spans.at(-1)![1], spans.at(-1)![1]];
      const isQuoted = this.text[start] === '"' || value.includes(this.separator);
      text += this.text.slice(position, start) + this.separator.repeat(missing);
      text += isQuoted ? `"${value}"` : value;
      position = end;
    }
    text += this.text.slice(position);
    if (this.encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
    return Buffer.from(text, this.encoding);
  }

  /** The parser gives the place of a row, and the lengths of its values give the rest. */
  private spans(values: string[], start: number): Line["spans"] {
    return values.map((value) => {
      const isQuoted = this.text[start] === '"';
      const written = isQuoted ? `"${value.replaceAll('"', '""')}"` : value.replace(/\r+$/, "");
      const span: [number, number] = [start, start + written.length];
      start = this.text.indexOf(this.separator, span[1]) + 1;
      return span;
    });
  }
}

/** Latin-1 gives back the bytes of any older code page, whatever they stand for. */
function encodingOf(bytes: Buffer): Table["encoding"] {
  const [a, b] = bytes;
  if (bytes.length % 2 === 0) {
    if ((a === 0xff && b === 0xfe) || b === 0) return "utf16le";
    if ((a === 0xfe && b === 0xff) || a === 0) return "utf16be";
  }
  return isUtf8(bytes) ? "utf8" : "latin1";
}

/** With a decimal point or comma. As for Canvas, the last of them is the decimal one. */
export function numberIn(cell = ""): number | undefined {
  if (!/^\d+([.,]\d+)*$/.test(cell)) return undefined;
  return Number(cell.replace(/[.,](?=.*[.,])/g, "").replace(",", "."));
}
