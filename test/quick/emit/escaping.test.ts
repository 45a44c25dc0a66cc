// No text of a description can break out of a generated module.

import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { emit, InputError, parseDescription } from "legalgen";
import ts from "typescript";
import { expect, test } from "vitest";
import { commentText, propertyKey, stringLiteral } from "../../../generator/emit/typescript/source.js";
import { errorsOf } from "../../support/descriptions.js";
import { scratchFolder } from "../../support/files.js";
import { writeModule } from "../../support/modules.js";

const PAYLOAD = "throw(0)";
const BREAKERS = ["*/", '"', "'", "`", "${", "\\", "\n", "\r", "\u2028", "</script>", "<!--", "../"];
const HOSTILE = BREAKERS.map((breaker) => `a${breaker}${PAYLOAD}`);
const AWKWARD = ["__proto__", "constructor", "class", "default", "await", "runtime", "getAction", "toString"];

const scratch = scratchFolder();

async function load(target, options = {}) {
  const [file] = emit(target, options);
  expect(file.name).toMatch(/^\w[\w.+-]*$/);
  expect(file.text).not.toMatch(/<\/script|<!--/i);
  return import(writeModule(scratch, target, options));
}

const group = (fields) => ({ registers: [{ names: "R", size: 8, ...fields }] });
const PLACES = {
  target: (text) => ({ target: text }),
  subtarget: (text) => ({ subtargets: { [text]: [] } }),
  feature: (text) => ({ features: [text], subtargets: { s: [text] } }),
  opcode: (text) => ({ opcodes: [{ names: [text] }] }),
  register: (text) => group({ names: [text] }),
  "register class": (text) => ({ ...group(), registerClasses: { [text]: { members: "R" } } }),
  "register bank": (text) => ({ ...group(), registerBanks: { [text]: [] } }),
  "sub-register index": (text) => ({ ...group(), subRegisterIndices: { [text]: { size: 4 } } }),
};
const textOf = (fields) => JSON.stringify({ target: "t", builtinOpcodes: false, ...fields });

test.each(Object.keys(PLACES))("the name of a %s can hold no punctuation that breaks out", (place) => {
  expect(errorsOf(textOf(PLACES[place]("fine")))).toEqual([]);
  for (const text of HOSTILE)
    expect(() => parseDescription(textOf(PLACES[place](text))), text).toThrow(InputError);
});

test("comments, reasons and the file's path stay out of the module", () => {
  const text = HOSTILE.join(" ");
  const fields = { features: { f: { description: text } }, allow: { code: "cycle", reason: text } };
  const description = parseDescription(`# ${BREAKERS[0]} ${PAYLOAD}\n${textOf(fields)}`, `${text}.yaml`);
  expect(emit(description.select({ features: ["f"] }))[0].text).not.toContain(PAYLOAD);
});

test.each([{ format: "ts" }, { format: "js", standalone: true }])(
  "JavaScript's own words are names like any other: %j",
  async (options) => {
    const description = parseDescription(
      textOf({
        target: "__proto__",
        features: AWKWARD,
        subtargets: { ["__proto__"]: AWKWARD },
        opcodes: [{ names: AWKWARD, defs: "type0" }],
        legalize: [{ opcodes: "__proto__", rules: ["lower"] }],
        registers: [{ names: AWKWARD, size: 8 }],
        registerClasses: Object.fromEntries(AWKWARD.map((name) => [name, { members: [name] }])),
      }),
    );
    const module = await load(description.select(), options);
    for (const names of [module.Opcode, module.Register, module.RegisterClass])
      expect(Object.keys(names)).toEqual(AWKWARD);
    const answers = Object.values(module.Opcode).map((opcode) =>
      module.formatStep(module.getAction(opcode, module.scalar(8))),
    );
    expect(answers).toEqual(AWKWARD.map((name) => (name === "__proto__" ? "Lower" : "NotFound")));
    expect(AWKWARD.map((name) => module.registerName(module.registerNamed(name)))).toEqual(AWKWARD);
    expect(module.registerNamed("valueOf")).toBeUndefined();
  },
);

test("an assembly name may hold punctuation, and comes back as it is", async () => {
  const names = HOSTILE.filter((text) => errorsOf(textOf(group({ asm: [text] }))).length === 0);
  expect(names).toContain(`a</script>${PAYLOAD}`);
  const registers = [{ names: names.map((_, index) => `R${index}`), size: 8, asm: names }];
  const module = await load(parseDescription(textOf({ registers })).select());
  expect(Object.values(module.Register).map(module.assemblyNameOf)).toEqual(names);
});

test("a target made through the API cannot break out of the header", () => {
  const target = parseDescription(textOf({})).select();
  const { statements } = ts.createSourceFile(
    "t.ts",
    emit({ ...target, name: HOSTILE.join(), features: HOSTILE })[0].text,
    ts.ScriptTarget.Latest,
  );
  expect(ts.isImportDeclaration(statements[0])).toBe(true);
});

test("any text survives as a string, a key and a comment", () => {
  const pieces = fc.oneof(
    fc.constantFrom(...BREAKERS, ...AWKWARD, "*", "/", "<"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const property = fc.property(fc.array(pieces, { maxLength: 5 }), (parts) => {
    const text = parts.join("");
    const code = `// ${commentText(text)}\n/* ${commentText(text)} */ JSON.stringify({ ${propertyKey(text)}: ${stringLiteral(text)} })`;
    expect(code).not.toMatch(/<\/script|<!--/i);
    expect(runInNewContext(code)).toBe(JSON.stringify({ [text]: text }));
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});
