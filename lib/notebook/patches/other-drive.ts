/**
 * Upstream fault: on Windows no relative path leads to another drive. tslab takes the absolute path
 * that it then gets for one inside its own folder, and so finds no types outside the notebook's drive.
 */
import { isAbsolute } from "node:path";
import { paths } from "./tslab.js";

export function allowOtherDrives(): void {
  const { normalizeJoin } = paths;
  paths.normalizeJoin = (...parts) =>
    normalizeJoin(...(isAbsolute(parts.at(-1)!) ? parts.slice(-1) : parts));
}
