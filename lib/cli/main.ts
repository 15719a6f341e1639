#!/usr/bin/env node
import { readdirSync } from "node:fs";
import { Command } from "commander";
import { manifest } from "../notebook/files/paths.js";

const program = new Command(manifest.name)
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Add --help to see the commands and options.");

// A reader that stops early, as `head` does, is not a failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const folder = new URL("commands/", import.meta.url);
  for (const file of readdirSync(folder).sort()) {
    if (/^[a-z-]+\.js$/.test(file)) (await import(new URL(file, folder).href)).register(program);
  }
  await program.parseAsync();
} catch (error) {
  // On a terminal, a progress line may still be showing.
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode ||= 1;
}
