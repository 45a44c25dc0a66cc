// Drives the page that `legalgen report` writes. Every test fails on a request or on a console message.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { actionOf, typeIndexOf } from "legalgen/runtime";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { askerOf } from "../../generator/pipeline.js";
import { changesAnother, LOOKS, lookOf } from "../../generator/report/actions.js";
import { rowsOf } from "../../generator/report/matrix.js";
import { leftOf } from "../../generator/report/page/strips.js";
import { sheetOf } from "../../generator/report/sheet.js";
import { memoized } from "../../generator/support/collections.js";
import { legalgen } from "../support/cli.js";
import { folderWith, ROOT, scratchFolder } from "../support/files.js";
import { HOSTILE, HOSTILE_CITATION, HOSTILE_PROJECT, WITH_IMMEDIATES } from "../support/report.js";
import { shippedFile, shippedTarget } from "../support/shipped.js";
import { drawn, launch } from "./chromium.js";

const browser = await launch();
afterAll(() => browser.close());
const scratch = scratchFolder();

let pages = 0;
const addressOf = memoized(async (file) => {
  const path = join(scratch, `${pages++}.html`);
  await legalgen(scratch, ["report", file, "--out", path]);
  return pathToFileURL(path).href;
});

async function open(file, hash = "") {
  const address = await addressOf(file);
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 }, offline: true });
  const noise = [];
  page.on("console", (message) => noise.push(message.text()));
  page.on("pageerror", (error) => noise.push(error.message));
  page.on("request", (request) => {
    if (![address, "blob:"].some((own) => request.url().startsWith(own))) noise.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(noise).toEqual([]);
  });
  await page.goto(`${address}#${hash}`);
  await drawn(page);
  return page;
}

const TUTORIAL = shippedFile("tutorial");
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const chainOf = (page) => textsOf(page, "#chain .case");
const rowOf = (page, name) => page.locator(`[role="row"]:has([aria-label="${name}"])`);
const marksOf = async (page, name) => (await textsOf(rowOf(page, name), ".cell")).join(" ");
const opcodesOf = (page) => textsOf(page, '[role="rowgroup"]:not([hidden]) > :first-child .name span');

async function switchTo(page, subtarget) {
  await page.selectOption("#subtarget", subtarget);
  await drawn(page);
}

test.each([
  ["riscv", "rv64gcv-ext"],
  ["aarch64", "armv8a"],
  ["wasm32", "simd"],
])("every cell of %s.%s shows the tables' answer", async (name, subtarget) => {
  const page = await open(shippedFile(name), `subtarget=${subtarget}`);
  const sheet = sheetOf(shippedTarget(name, subtarget));
  const ask = askerOf(sheet.target);
  const expected = sheet.listed
    .flatMap((opcode) => rowsOf(sheet, opcode, ask))
    .flatMap(({ operand, cells }) =>
      cells.map((cell) => {
        if (!cell) return "";
        const { name, mark } = lookOf(actionOf(cell.step));
        if (operand === undefined) return name;
        return changesAnother(cell.step, operand) ? mark + typeIndexOf(cell.step) : mark;
      }),
    );
  expect(expected.filter(Boolean).length).toBeGreaterThan(1000);
  expect(
    await page.evaluate(() => [...document.querySelectorAll(".cell")].map((cell) => cell.textContent)),
  ).toEqual(expected);
});

test("the switch changes the matrix, the features and the query's answer", async () => {
  const page = await open(TUTORIAL, "query=G_MUL+s32");
  expect(await marksOf(page, "G_MUL")).toBe("W W W Li Li  ×");
  expect(await chainOf(page)).toEqual(["G_MUL s32 → Libcall 0 s32"]);
  await switchTo(page, "big");
  expect(await marksOf(page, "G_MUL")).toBe("W W W ✓ Li  × × ×");
  expect(await chainOf(page)).toEqual([expect.stringContaining("G_MUL s32 → Legal")]);
  expect(await page.textContent("#features")).toBe("Features: mul, simd");
});

test("the filter takes words and actions", async () => {
  const page = await open(TUTORIAL);
  await page.keyboard.press("/");
  await page.keyboard.type("DIV load");
  expect(await opcodesOf(page)).toEqual(["G_SDIV", "G_UDIV", "G_LOAD"]);
  expect(await page.textContent("#count")).toBe("3 of 10 opcodes");
  await page.locator("#legend").getByRole("button", { name: "Libcall" }).click();
  expect(await opcodesOf(page)).toEqual(["G_SDIV", "G_UDIV"]);
  expect(await page.isVisible("#nothing")).toBe(false);
  await page.fill("#filter", "load");
  expect(await page.isVisible("#nothing")).toBe(true);
});

test("a query shows its chain, with the rule that decides each step", async () => {
  const page = await open(TUTORIAL);
  await page.fill("#query", "g_add v2s40");
  expect(await chainOf(page)).toEqual([
    "G_ADD v2s40 → FewerElements 0 s40",
    "G_ADD s40 → WidenScalar 0 s64",
    "G_ADD s64 → NarrowScalar 0 s32",
    "G_ADD s32 → Legal",
  ]);
  const { steps } = JSON.parse(
    (await legalgen(scratch, ["explain", TUTORIAL, "G_ADD v2s40", "--subtarget", "small", "--json"])).stdout,
  );
  expect(await textsOf(page, "#chain cite")).toEqual(
    steps.map(({ source }) => `tutorial.yaml:${source.line}`),
  );
  expect(await textsOf(page, "#chain pre")).toEqual(steps.map(({ source }) => source.text));
});

test("a query that cannot be read gets a hint, and no stale chain", async () => {
  const page = await open(TUTORIAL);
  await page.fill("#query", "G_LOAT s32");
  expect(await page.textContent("#problem")).toContain('did you mean "G_LOAD"');
  expect(await chainOf(page)).toEqual([]);
});

test("integers and floats are asked apart", async () => {
  const page = await open(shippedFile("wasm32"), "query=G_FADD+f16");
  expect(await chainOf(page)).toEqual(["G_FADD f16 → WidenScalar 0 f32", "G_FADD f32 → Legal"]);
  expect(await page.textContent("#sizes")).toBe("");
  await page.fill("#query", "G_ADD i16");
  expect(await chainOf(page)).toEqual(["G_ADD i16 → WidenScalar 0 i32", "G_ADD i32 → Legal"]);
  expect(await page.textContent("#sizes h2")).toBe("Every size N in G_ADD iN");
});

test("a strip, a cell and the arrow keys each ask a query", async () => {
  const page = await open(TUTORIAL);
  const row = rowOf(page, "G_SDIV");
  expect(await textsOf(row, ".strip i")).toEqual(["W", "Li", "×"]);
  await row.locator(".strip").click({ position: { x: leftOf(32) + 5, y: 10 } });
  expect(await page.inputValue("#query")).toBe("G_SDIV s32");
  expect(await textsOf(page, ".run > :nth-child(2)")).toEqual(["1–31", "32", "33–8,388,608"]);
  await row.locator(".cell").nth(1).click();
  expect(await page.inputValue("#query")).toBe("G_SDIV s8");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowDown");
  expect(await page.inputValue("#query")).toBe("G_UDIV s16");
});

test("the address brings the view back", async () => {
  const page = await open(TUTORIAL);
  await switchTo(page, "big");
  await page.fill("#filter", "xor");
  await page.fill("#query", "G_XOR v4s32");
  const again = await open(TUTORIAL, await page.evaluate(() => location.hash.slice(1)));
  expect([await opcodesOf(again), await chainOf(again)]).toEqual([["G_XOR"], ["G_XOR v4s32 → Legal"]]);
});

test("each action has a mark of its own, and a pattern that only a dark or light fill shares", async () => {
  const page = await open(TUTORIAL);
  const badges = await page.locator("#legend .badge:not(.none)").evaluateAll((all) =>
    all.map((badge) => {
      const { backgroundImage, backgroundColor } = getComputedStyle(badge);
      const isDark = Math.max(...backgroundColor.match(/\d+/g).map(Number)) < 128;
      return { mark: badge.textContent, texture: `${backgroundImage} ${isDark}` };
    }),
  );
  expect(new Set(badges.map(({ mark }) => mark)).size).toBe(LOOKS.length + 1);
  expect(new Set(badges.map(({ texture }) => texture)).size).toBe(LOOKS.length + 1);
});

test.each([360, 800, 1600])(
  "a window %i wide shows cells and the query box without scrolling",
  async (width) => {
    const page = await open(TUTORIAL);
    await page.setViewportSize({ width, height: 700 });
    const rightOf = (locator) => locator.evaluate((each) => each.getBoundingClientRect().right);
    await expect.poll(() => page.locator("body.beside").count()).toBe(+(width === 1600));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await rightOf(page.locator("#query"))).toBeLessThan(width);
    expect(await rightOf(page.locator(".cell.legal").first())).toBeLessThan(width);
  },
);

test("hostile text from the description and from the address stays text", async () => {
  const main = join(folderWith(HOSTILE_PROJECT), "main.yaml");
  const page = await open(
    main,
    `${new URLSearchParams({ query: "<img src=x onerror=hacked=1>", actions: HOSTILE })}`,
  );
  expect(await page.textContent("#problem")).toContain("<img");
  expect(await page.locator("img").count()).toBe(0);
  await switchTo(page, "toString");
  await page.fill("#query", "__proto__ s32");
  expect(await opcodesOf(page)).toEqual(["__proto__", "class"]);
  expect(await textsOf(page, "#chain :is(cite, pre)")).toEqual([
    `${HOSTILE_CITATION.file}:${HOSTILE_CITATION.line}`,
    HOSTILE_CITATION.text,
  ]);
  expect(await page.evaluate(() => [window.hacked, document.images.length])).toEqual([undefined, 0]);
});

test("the inspector lists every value of an immediate, and a click asks about one", async () => {
  const page = await open(
    join(folderWith({ "t.yaml": WITH_IMMEDIATES }), "t.yaml"),
    "query=G_SEXT_INREG s32 imm(16)",
  );
  expect(await chainOf(page)).toEqual([
    "G_SEXT_INREG s32 imm(16) → WidenScalar 0 s64",
    "G_SEXT_INREG s64 imm(16) → Legal",
  ]);
  expect(await textsOf(page, "#partners .run > :nth-child(2)")).toEqual(["≤ 0", "≥ 1"]);
  await page.locator("#partners .run").first().click();
  expect(await chainOf(page)).toEqual(["G_SEXT_INREG s32 imm(0) → Lower"]);
});

test("the inspector shows what the steps emit, and goes to an emitted query", async () => {
  const page = await open(join(ROOT, "test/data/cases/deep/add-narrowed-without-carry.yaml"));
  await page.fill("#query", "G_ADD s64");
  expect(await textsOf(page, "#tree .fault .case")).toEqual([
    "G_UADDO s32 s1 → NotFound",
    "G_UADDE s32 s1 → NotFound",
  ]);
  await page.locator("#tree .fault").first().click();
  expect(await page.inputValue("#query")).toBe("G_UADDO s32 s1");
});
