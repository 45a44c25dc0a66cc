// Generated modules run in a browser as they are, without a bundler.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { LAYOUT_NAMES, parseQuery } from "legalgen";
import { alignmentOf, formatType, memoryTypeOf, orderingOf } from "legalgen/runtime";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { emitTables } from "../../generator/pipeline.js";
import { tablesOf } from "../support/modules.js";
import { casesIn } from "../support/recorded.js";
import { shippedTarget } from "../support/shipped.js";
import { launch } from "./chromium.js";

const browser = await launch();
afterAll(() => browser.close());

const target = shippedTarget("riscv", "rv64gc");
const cases = casesIn("test/data/cases/targets/riscv.rv64gc.cases.gz");
const queries = cases.map(([text]) => {
  const { opcode, types, memory } = parseQuery(target, text);
  return [
    target.opcodes[opcode].signature.name,
    types.map((type) => formatType(target.pointers, type)),
    memory && [formatType(target.pointers, memoryTypeOf(memory)), alignmentOf(memory), orderingOf(memory)],
  ];
});

const USE = `<script type="module">
import { formatStep, getAction, memory, Opcode, parseType } from "/module.js";
window.answer = ([name, types, access]) => {
  const operands = types.map((type) => parseType(type));
  if (access) operands.push(memory(parseType(access[0]), access[1], access[2]));
  return formatStep(getAction(Opcode[name], ...operands));
};
</script>`;
const IMPORT_MAP = '<script type="importmap">{ "imports": { "legalgen/runtime": "/runtime.js" } }</script>';

async function answersOf(files) {
  const server = createServer(({ url }, response) =>
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript").end(files[url]),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(() => void server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page.evaluate((text) => JSON.parse(text).map(window.answer), JSON.stringify(queries));
}

const expected = cases.map(([, answer]) => answer);

test.each(LAYOUT_NAMES)("a standalone module with the layout %s gives LLVM's answers", async (layout) => {
  const [{ text }] = emitTables(tablesOf(target), { format: "js", standalone: true, layout });
  expect(expected.length).toBeGreaterThan(1000);
  expect(await answersOf({ "/": USE, "/module.js": text })).toEqual(expected);
});

test("so does a module that imports the runtime", async () => {
  const files = {
    "/": IMPORT_MAP + USE,
    "/module.js": emitTables(tablesOf(target), { format: "js" })[0].text,
    "/runtime.js": readFileSync("dist/runtime.js"),
  };
  expect(await answersOf(files)).toEqual(expected);
});
