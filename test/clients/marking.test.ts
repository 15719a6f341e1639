/** From the lecturer's page in a real browser back into the totals, and on to the gradebook. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { findChromium } from "../../lib/publish/handout/browser.js";
import { filesIn, Reader } from "../../lib/publish/marking/collect/files.js";
import {
  DOUBLE,
  doubling,
  MASTER,
  submission,
  writeTree,
  zipOf,
} from "../publish/marking/support.js";
import { scratchFolder } from "../support/cells.js";
import { MAIN, succeed } from "../support/cli.js";

const PHOTO =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";
const worksheet = (
  one,
  two,
) => `Identifier,Full name,Status,Grade,Maximum grade,Last modified (grade)
Participant 101,"Café ""One""",Submitted for grading - 2 days late,${one},5.00,-
Participant 102,Two,Submitted for grading,${two},5.00,-
Participant 103,Two,No submission,,5.00,-
`;

test("marks typed on the page reach the gradebook and the feedback, and marking again keeps them", async () => {
  const cwd = scratchFolder();
  const work = {
    'Café "One"_101_assignsubmission_file_/week.ipynb': submission(
      { double: DOUBLE, why: "# save\n\n![mine](attachment:a.png)" },
      (cells) => (cells.at(-1).attachments = { "a.png": { "image/png": PHOTO } }),
    ),
    "Two_102_assignsubmission_file_/week.ipynb": submission({
      double: doubling("return Math.abs(2 * x);"),
      why: '<img src="x" onerror="throw 1">',
    }),
  };
  writeTree(cwd, {
    "week.ipynb": MASTER,
    "class.zip": await zipOf(work),
    "in.csv": worksheet("", ""),
  });
  const args = ["grade", "week.ipynb", "class.zip", "--out", "out", "--gradebook", "in.csv"];
  const grade = (...more) => succeed(process.execPath, [MAIN, ...args, ...more], { cwd });
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const complaints = [];
  async function open(name = "class.html") {
    const page = await browser.newPage();
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(pathToFileURL(join(cwd, "out", name)).href);
    return page;
  }
  const widthOfPhoto = (page) => page.getByAltText("mine").evaluate((image) => image.naturalWidth);

  expect((await grade()).stderr).toMatch(/not final.*Two \(why still unmarked\)/);
  expect(read("gradebook.csv")).toBe(worksheet("", ""));
  let page = await open();
  expect(await widthOfPhoto(page)).toBe(1);
  await page.getByLabel('Marks for Café "One", why').fill("0,5");
  await page.keyboard.press("Enter");
  await page.keyboard.type("7");
  expect(await page.getByRole("status").textContent()).toBe(
    "1 of 2 marked, 1 to correct, 2 not saved",
  );
  await page.getByLabel("Marks for Two, why").fill("1");
  await page.getByLabel("Comment for Two, why").fill("Good </script> work");
  // A mark in the table of students leads to its box.
  await page.locator(".students tr", { hasText: "Two" }).getByRole("link").nth(1).click();
  await page.locator('[aria-label="Marks for Two, double-check"]:focus').waitFor();
  await page.keyboard.type("1.5");
  await page.getByLabel("Comment for Two, double-check").fill("Only $x < \\half$ fails.");
  await page.reload();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save marks" }).click(),
  ]);
  await download.saveAs(join(cwd, "saved.json"));

  await grade("--marks", "saved.json");
  expect(read("marks.csv").split("\r\n").slice(0, 3)).toEqual([
    "\uFEFFstudent,double-check,square-check,why,total,out_of,status,student_id,late",
    '"Café ""One""",2,0,0.5,2.5,5,ok,101,2 days late',
    "Two,1.5,0,1,2.5,5,ok,102,",
  ]);
  expect(read("gradebook.csv")).toBe(worksheet(2.5, 2.5));
  const reader = new Reader([]);
  onTestFinished(() => reader.close());
  const sent = filesIn(await reader.open(join(cwd, "out", "feedback.zip")));
  expect(sent.map(({ name }) => name)).toEqual([
    "Café  One_101_assignsubmission_file_/feedback.html",
    "Two_102_assignsubmission_file_/feedback.html",
  ]);
  expect(String(await sent[1].read())).toBe(read("feedback/Two.html"));
  expect(await widthOfPhoto(await open("feedback/Café _One_.html"))).toBe(1);
  page = await open("feedback/Two.html");
  const changed = page.locator(".panel", { hasText: "Changed by the marker to 1.5 of 2 points" });
  expect(await changed.locator("mfrac").count()).toBe(1);
  expect(await page.locator("main").textContent()).toContain("Good </script> work");
  expect(read("feedback/Two.html")).not.toContain("Model prose");

  // A namesake hands in late, and Two uploads other code.
  work["Two_103_assignsubmission_file_/week.ipynb"] = submission({ double: DOUBLE });
  work["Two_102_assignsubmission_file_/week.ipynb"].cells[5].source = doubling("return x;");
  writeTree(cwd, { "class.zip": await zipOf(work) });
  await grade("--solutions");
  expect(read("marks.csv").split("\r\n").slice(2, 4)).toEqual([
    "Two,1.5,0,1,2.5,5,double-check has changed since it was marked,102,",
    "Two (103),2,0,0,2,5,ok,103,",
  ]);
  expect(read("gradebook.csv")).toBe(worksheet(2.5, "").replace("submission,", "submission,2"));
  expect(read("feedback/Two.html")).toContain("Model prose");
  // A new page has storage of its own, so this comes from the file.
  page = await open();
  expect(await page.getByLabel("Comment for Two, why").inputValue()).toBe("Good </script> work");
  await page.getByText("Exercise 1, 2 points").click();
  await page.getByRole("button", { name: "Keep the mark" }).click();
  expect(await page.getByRole("status").textContent()).toBe(
    "3 of 3 marked, 1 automatic mark changed, 1 not saved",
  );
  // What was typed on a page of version 1, and never saved.
  const draft = {
    student: "Two (103)",
    grade_id: "why",
    points: 1,
    comment: "",
    answer: "",
    time: "2026-01-05T10:00:00.000Z",
  };
  await page.evaluate(
    (text) => localStorage.setItem(`mcs-stability marks 1 ${location.pathname} Week one`, text),
    JSON.stringify([draft]),
  );
  await page.reload();
  expect(await page.getByLabel("Marks for Two (103), why").inputValue()).toBe("1");
  expect(complaints).toEqual([]);
});
