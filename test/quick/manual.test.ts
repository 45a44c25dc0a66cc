// The manual's links work, in the repository and in the installed package.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/files.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const MANUAL = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);

const withoutCode = (page) => read(page).replace(/^ *```.*?^ *```/gms, "");

const linksIn = (page) =>
  Array.from(withoutCode(page).matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g), ([, path, heading]) => ({
    page,
    path: path ? posix.join(posix.dirname(page), path) : page,
    heading,
  }));

const headingsIn = (page) =>
  Array.from(withoutCode(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file, and to a heading of it", () => {
  const links = ["README.md", "CONTRIBUTING.md", ...MANUAL].flatMap(linksIn);
  const isDead = ({ path, heading }) =>
    !existsSync(join(ROOT, path)) || (heading && !headingsIn(path).includes(heading));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(isDead)).toEqual([]);
});

test("the package holds all that its README links to, and every page that the manual does", () => {
  const shipped = ["README.md", "LICENSE", ...JSON.parse(read("package.json")).files];
  const links = [
    ...linksIn("README.md"),
    ...MANUAL.flatMap(linksIn).filter(({ path }) => path.endsWith(".md")),
  ];
  expect(links.filter(({ path }) => !shipped.some((each) => `${path}/`.startsWith(`${each}/`)))).toEqual([]);
});
