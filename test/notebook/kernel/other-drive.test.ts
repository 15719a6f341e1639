import { expect, test } from "vitest";
import { allowOtherDrives } from "../../../dist/notebook/patches/other-drive.js";
import { paths } from "../../../dist/notebook/patches/tslab.js";

test("an absolute path, which is what leads to another drive, stays as it is", () => {
  allowOtherDrives();
  expect(paths.normalizeJoin("/tslab", "/elsewhere/a.d.ts")).toBe("/elsewhere/a.d.ts");
  expect(paths.normalizeJoin("/tslab", "dist/a.d.ts")).toBe("/tslab/dist/a.d.ts");
});
