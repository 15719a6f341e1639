/** An error's text for a page, whose editors number neither cells nor lines, but mark the line. */
export function withoutLineNumbers(error: string): string {
  return error
    .replace(/(?<=^(?:CompileError: )?)\d+:\d+ - /gm, "")
    .replace(/\n {4}at In \[\d+\], line \d+$/gm, "")
    .replace(/^ {4}at (.*) \(In \[\d+\], line \d+\)$/gm, "    in $1");
}
