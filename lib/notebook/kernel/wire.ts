/** Signed messages of the Jupyter protocol, version 5.3. */
import { createHmac, randomUUID } from "node:crypto";

export interface Message {
  type: string;
  /** The id of the request that this answers. */
  parent: string | undefined;
  content: Record<string, unknown>;
}

const DELIMITER = "<IDS|MSG>";
const session = randomUUID();

export function encode(key: string, id: string, type: string, content: object): string[] {
  const date = new Date().toISOString();
  const header = { msg_id: id, msg_type: type, session, username: "", date, version: "5.3" };
  const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
  return [DELIMITER, sign(key, parts), ...parts];
}

/** Returns nothing for a message that was not signed with `key`. */
export function decode(key: string, frames: Buffer[]): Message | undefined {
  const texts = frames.map(String);
  const start = texts.indexOf(DELIMITER) + 2;
  const parts = texts.slice(start, start + 4);
  if (texts[start - 1] !== sign(key, parts)) return undefined;
  const [header, parent, , content] = parts.map((part) => JSON.parse(part));
  return { type: header.msg_type, parent: parent.msg_id, content };
}

function sign(key: string, parts: string[]): string {
  return createHmac("sha256", key).update(parts.join("")).digest("hex");
}
