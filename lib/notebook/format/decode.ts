/** From the bytes of a file, as editors and version control leave them, to parsed JSON. */

export function decodeJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === "") throw new Error("the file is empty");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(diagnose(text, (cause as Error).message), { cause });
  }
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    // The decoder drops one byte-order mark; tools that each add their own leave more.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
  } catch (cause) {
    const message =
      encoding === "utf-8"
        ? `line ${firstLineNotUtf8(bytes)} is not UTF-8 text; save the file as UTF-8`
        : "the UTF-16 text is damaged or cut short";
    throw new Error(message, { cause });
  }
}

/** Decoding and encoding again gives back every byte before the first bad one. */
function firstLineNotUtf8(bytes: Uint8Array): number {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const again = new TextEncoder().encode(text);
  let line = 1;
  for (let i = 0; i < bytes.length && bytes[i] === again[i]; i++) if (bytes[i] === 0x0a) line++;
  return line;
}

// JSON starts with an ASCII character, so its zero bytes reveal UTF-16 even without a mark.
function detectEncoding([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new Error("the file is binary or UTF-32; save it as UTF-8");
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}

function diagnose(text: string, parserMessage: string): string {
  const lineAt = (offset: number) => text.slice(0, offset).split(/\r\n?|\n/).length;
  const conflict = /^(<{7}|={7}|>{7})/m.exec(text);
  if (conflict) return `unresolved merge conflict at line ${lineAt(conflict.index)}`;
  if (text.startsWith("version https://git-lfs")) {
    return "this is a Git LFS pointer; fetch the notebook with `git lfs pull`";
  }
  if (text.trimStart().startsWith("<")) {
    return "this is a web page, not a notebook; download the raw .ipynb file";
  }
  const at = /(?: in JSON)? at position (\d+).*/s.exec(parserMessage);
  if (parserMessage.includes("Unexpected end") || (at && Number(at[1]) >= text.trimEnd().length)) {
    return `broken JSON: the file is cut short at line ${lineAt(text.trimEnd().length)}`;
  }
  const reason = parserMessage.slice(0, at?.index).replace(/\s+/g, " ");
  return `broken JSON${at ? ` at line ${lineAt(Number(at[1]))}` : ""}: ${reason}`;
}
