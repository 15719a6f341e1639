/** From parsed JSON in any of nbformat 4's spellings to the one form of format.ts. */

import { describe, reject } from "../../maths/core/validate.js";
import type { Cell, Metadata, MimeBundle, Notebook, Output } from "./format.js";

/** A later minor version may add kinds of cell and output, which older readers must put up with. */
const NEWEST_MINOR = 5;

export class OtherLanguage extends Error {}

export function normaliseNotebook(json: unknown): Notebook {
  if (!isRecord(json) || !("nbformat" in json)) {
    throw new Error('not a Jupyter notebook: it has no "nbformat"');
  }
  const minor = json.nbformat_minor ?? 0;
  if (json.nbformat !== 4 || !isCount(minor)) {
    throw new Error(
      `nbformat ${describe(json.nbformat)}.${describe(minor)} is not supported, ` +
        "only version 4; convert it with `jupyter nbconvert --to notebook`",
    );
  }
  const metadata = record("metadata", json.metadata ?? {});
  requireTypeScript(metadata);
  const cells = list("cells", json.cells).map((cell, i) =>
    normaliseCell(`cell ${i + 1}`, cell, minor > NEWEST_MINOR),
  );
  return { ...json, cells, metadata, nbformat: 4, nbformat_minor: minor };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function requireTypeScript({ kernelspec, language_info }: Metadata): void {
  const kernel = isRecord(kernelspec) ? kernelspec : {};
  const language = kernel.language || (isRecord(language_info) && language_info.name);
  const stated = language || kernel.name;
  if (!stated || /typescript|tslab|^ts$|^mcs-stability$/i.test(String(stated))) return;
  throw new OtherLanguage(
    `the notebook's kernel is for ${describe(stated)}; only TypeScript (tslab) is supported`,
  );
}

function normaliseCell(name: string, value: unknown, isLater: boolean): Cell {
  const { attachments, execution_count, outputs, ...cell } = record(name, value);
  const common = {
    ...cell,
    metadata: record(`${name}: metadata`, cell.metadata ?? {}),
    source: text(`${name}: source`, cell.source ?? (isLater ? "" : undefined)).replaceAll(
      "\r",
      "\n",
    ),
  };
  const { cell_type } = cell;
  if (cell_type === "code") {
    return {
      ...common,
      cell_type,
      execution_count: isCount(execution_count) ? execution_count : null,
      outputs: list(`${name}: outputs`, outputs ?? []).map((output, i) =>
        normaliseOutput(`${name}, output ${i + 1}`, output, isLater),
      ),
    };
  }
  if (cell_type !== "markdown" && cell_type !== "raw") {
    if (isLater && typeof cell_type === "string") return { ...(value as Cell), ...common };
    reject(`${name}: cell_type`, '"markdown", "code" or "raw"', cell_type);
  }
  if (attachments === undefined || attachments === null) return { ...common, cell_type };
  const files = Object.entries(record(`${name}: attachments`, attachments)).map(([file, data]) => [
    file,
    bundle(`${name}: attachment ${describe(file)}`, data),
  ]);
  return { ...common, cell_type, attachments: Object.fromEntries(files) };
}

function normaliseOutput(name: string, value: unknown, isLater: boolean): Output {
  const output = record(name, value);
  const { output_type } = output;
  if (output_type === "stream") {
    const stream = output.name === "stderr" ? "stderr" : "stdout";
    return { output_type, name: stream, text: text(`${name}: text`, output.text) };
  }
  if (output_type === "error") {
    return {
      output_type,
      ename: String(output.ename ?? ""),
      evalue: String(output.evalue ?? ""),
      traceback: list(`${name}: traceback`, output.traceback ?? []).map(String),
    };
  }
  if (output_type !== "display_data" && output_type !== "execute_result") {
    if (isLater) {
      const data = { "text/plain": `[An output of the unknown kind ${describe(output_type)}]` };
      return { output_type: "display_data", data, metadata: {} };
    }
    const types = '"stream", "display_data", "execute_result" or "error"';
    reject(`${name}: output_type`, types, output_type);
  }
  const data = bundle(`${name}: data`, output.data);
  const metadata = record(`${name}: metadata`, output.metadata ?? {});
  if (output_type === "display_data") return { output_type, data, metadata };
  const execution_count = isCount(output.execution_count) ? output.execution_count : null;
  return { output_type, data, metadata, execution_count };
}

function bundle(name: string, value: unknown): MimeBundle {
  return Object.fromEntries(
    Object.entries(record(name, value)).map(([type, content]) => [
      type,
      /^application\/(.*\+)?json$/.test(type) ? content : text(`${name}, ${type}`, content),
    ]),
  );
}

function text(name: string, value: unknown): string {
  const lines = Array.isArray(value) ? value : [value];
  if (lines.some((line) => typeof line !== "string")) {
    reject(name, "a string or a list of strings", value);
  }
  return lines.join("").replaceAll("\r\n", "\n");
}

function record(name: string, value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : reject(name, "an object", value);
}

function list(name: string, value: unknown): unknown[] {
  return Array.isArray(value) ? value : reject(name, "a list", value);
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
