// Lists all that a TypeScript module says of its registers, in the form of programs/registers.h.

const list = (items) => items.map((item) => ` ${item}`).join("");

/** One record for each register and class, and for each of `texts`, which are types or names of registers. */
export function registerRecords(module, texts) {
  const [registers, classes, banks, indices] = [
    "Register",
    "RegisterClass",
    "RegisterBank",
    "SubRegisterIndex",
  ].map((name) => Object.values(module[name]));
  const named = (text) => module.registerNamed(text) ?? 0;

  function ofRegister(each) {
    const [name, assemblyName] = [module.registerName(each), module.assemblyNameOf(each)];
    const facts = ["registerSizeOf", "encodingOf", "dwarfNumberOf", "isReserved", "isCalleeSaved"];
    const byIndex = indices.map((index) => {
      const wholes = classes.map((within) => `${within}:${module.superRegister(each, index, within)}`);
      return `${module.indexName(index)} ${module.subRegister(each, index) ?? 0}${list(wholes.filter((text) => /\d$/.test(text)))}`;
    });
    return [
      `${name} ${assemblyName}${list(facts.map((fact) => Number(module[fact](each))))}`,
      ` named ${named(name)} ${named(assemblyName)}`,
      ` parts${list(module.subRegistersOf(each).map((part) => `${part}+${module.subRegisterOffset(each, part)}`))}`,
      ` wholes${list(module.superRegistersOf(each))}`,
      ` overlaps${list(registers.filter((other) => module.overlaps(each, other)))}`,
      list(byIndex),
    ].join("");
  }

  const ofClass = (each) =>
    [
      `${module.className(each)} ${module.spillSizeOf(each)} ${module.spillAlignmentOf(each)} ${module.bankOf(each) ?? 0}`,
      ` members${list(module.membersOf(each))} order${list(module.allocationOrder(each))}`,
      ` contains${list(registers.filter((register) => module.classContains(each, register)))}`,
      list(
        classes.map(
          (other) => `${Number(module.isSubclass(each, other))}/${module.commonSubclass(each, other) ?? 0}`,
        ),
      ),
    ].join("");

  function ofText(text) {
    const type = /^(nx)?(v\d+)?(s|i|f|bf|p)\d/.test(text) && module.parseType(text);
    const holders = type ? [undefined, ...banks].map((bank) => module.classFor(type, bank) ?? 0) : [];
    return `${text} ${named(text)}${list(holders)}`;
  }

  return [
    ...registers.map(ofRegister),
    ...classes.map(ofClass),
    ` saved${list(module.calleeSavedRegisters())}`,
    ...texts.map(ofText),
    "",
  ];
}
