// No name, comment or path of a description can break out of the page. test/browser opens such a page too.

import { join } from "node:path";
import { loadDescription, parseDescription } from "legalgen";
import { expect, test } from "vitest";
import { report } from "../../../generator/pipeline.js";
import { withRules } from "../../support/descriptions.js";
import { folderWith, ROOT } from "../../support/files.js";
import { HOSTILE, HOSTILE_CITATION, HOSTILE_PROJECT } from "../../support/report.js";

function pageOf(file) {
  const description = loadDescription(file);
  return report(description, description.targets);
}

const dataIn = (html) =>
  [...html.matchAll(/<script type="application\/json">(.*?)<\/script>/gs)].map(([, text]) => text);
const citationsIn = (html) =>
  JSON.parse(dataIn(html)[0]).target.origins.flatMap(({ citation }) => citation ?? []);
const tagsIn = (html) => html.match(/<[!/]?[\w-]+/g);

test("comments and file names arrive whole, as data that holds no markup", () => {
  const html = pageOf(join(folderWith(HOSTILE_PROJECT), "main.yaml"));
  expect(citationsIn(html)).toContainEqual(HOSTILE_CITATION);
  expect(dataIn(html).map((text) => text.includes("<"))).toEqual([false, false]);
  expect(html.match(/<\/script/gi)).toHaveLength(3);
});

test("names given through the API add no tag to the page", () => {
  const description = parseDescription(withRules("lower"));
  const pageNamed = (name) =>
    report({ name, files: description.files }, [
      { ...description.select(), name, subtarget: name, features: [name] },
    ]);
  expect(tagsIn(pageNamed(`</title></option>${HOSTILE}`))).toEqual(tagsIn(pageNamed("plain")));
});

test("the page is the same wherever the description lies", () => {
  const files = { "main.yaml": "target: t\ninclude: legalgen/descriptions/tutorial.yaml\n" };
  const [first, second] = [folderWith(files), folderWith(files)].map((at) => pageOf(join(at, "main.yaml")));
  expect(first === second).toBe(true);
  expect(first.includes(ROOT)).toBe(false);
  expect(citationsIn(first)[0].file).toBe("legalgen/descriptions/tutorial.yaml");
});
