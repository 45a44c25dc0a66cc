// A lookup in TargetTables written from docs/internals/tables.md alone: it uses nothing of legalgen, and computes in BigInt.
const ACTIONS =
  "Legal NarrowScalar WidenScalar FewerElements MoreElements Bitcast Lower Libcall Custom Unsupported NotFound".split(
    " ",
  );
const ORDERINGS = ["not_atomic", "unordered", "monotonic", "", "acquire", "release", "acq_rel", "seq_cst"];
const PREFIXES = ["s", "i", "f", "bf", "f", "ppcf", "p"];
const SCALABLE = 65536;
const LARGEST = 2n ** 53n - 1n;

function readType(pointers, text) {
  const [, scalable, lanes = 1, prefix, number, size] = /^(nx)?(?:v(\d+))?([a-z]+)(\d+)(?::(\d+))?$/.exec(
    text,
  );
  const count = Number(lanes) + (scalable ? SCALABLE : 0);
  if (prefix === "p")
    return { count, kind: 6, bits: Number(size ?? pointers[number]), addressSpace: Number(number) };
  return {
    count,
    kind: prefix + number === "f80" ? 4 : PREFIXES.indexOf(prefix),
    bits: Number(number),
    addressSpace: -1,
  };
}

function printType(pointers, { count, kind, bits, addressSpace }) {
  const lanes = count > SCALABLE ? `nxv${count - SCALABLE}` : count > 1 ? `v${count}` : "";
  if (kind !== 6) return lanes + PREFIXES[kind] + bits;
  return `${lanes}p${addressSpace}${pointers[addressSpace] === bits ? "" : `:${bits}`}`;
}

const isPow2 = (n) => Number((n & (n - 1)) === 0);

function fieldsOf({ count, kind, bits, addressSpace }, more = {}) {
  const lanes = count % SCALABLE;
  return {
    ...{ count, kind, bits, addressSpace, lanes, size: lanes * bits, alignLog2: 0, ordering: 0, ...more },
    shape: count > SCALABLE ? 2 : Number(count > 1),
    width: bits + (kind === 6 ? 2 ** 23 : 0),
    pow2Bits: isPow2(bits),
    pow2Lanes: isPow2(lanes),
    pow2Size: isPow2(bits) & isPow2(lanes),
  };
}

const saturated = (n) => (n > LARGEST ? LARGEST : n < -LARGEST ? -LARGEST : n);
const OPERATORS = {
  add: (x, y) => saturated(x + y),
  subtract: (x, y) => saturated(x - y),
  multiply: (x, y) => saturated(x * y),
  divide: (x, y) => (y ? x / y - BigInt(x % y !== 0n && x < 0n !== y < 0n) : 0n),
  remainder: (x, y) => (y ? x % y : 0n),
  less: (x, y) => BigInt(x < y),
  equal: (x, y) => BigInt(x === y),
  select: (x, y, z) => (x ? y : z),
  nextPow2: (x) => (x <= 1n ? 1n : 1n << BigInt((x - 1n).toString(2).length)),
  exp2: (x) => 1n << x,
};

function exists({ count, kind, bits, addressSpace }) {
  if (count < 1 || count === SCALABLE || count >= 2 * SCALABLE) return false;
  if (kind === 6) return bits >= 1 && bits <= 65535 && addressSpace >= 0 && addressSpace < 2 ** 24;
  return kind <= 1
    ? bits >= 1 && bits <= 2 ** 23
    : [[16, 32, 64, 128], [16], [80], [128]][kind - 2].includes(bits);
}

function fromGraph({ values, nodes, leaves, roots }, opcode, operands) {
  const value = (index) => {
    const { op, args, operand, field, value: constant } = values[index];
    if (op === "constant") return BigInt(constant);
    return op === "field" ? BigInt(operands[operand]?.[field] ?? 0) : OPERATORS[op](...args.map(value));
  };
  let link = roots[opcode];
  while (link >= 0) {
    const searched = value(nodes[link].value);
    link = nodes[link].links[nodes[link].breakpoints.filter((point) => point <= searched).length];
  }
  const { action, typeIndex, recipe, newType: constant } = leaves[~link];
  const newType = recipe
    ? Object.fromEntries(Object.entries(recipe).map(([part, at]) => [part, Number(value(at))]))
    : constant;
  if (recipe && !exists(newType)) return { action: 9, typeIndex: 0 };
  const kept = newType && { ...newType, kind: operands[typeIndex]?.kind ?? 0 };
  const keepsKind = kept && action <= 4 && newType.kind === 0 && kept.kind !== 6 && exists(kept);
  return { action, typeIndex, newType: keepsKind ? kept : newType };
}

function fromCommonTable({ types, memories, roots, rows, steps }, opcode, args) {
  const listed = [...types, ...memories].map((each) => JSON.stringify(each));
  let cell = roots[opcode];
  for (const argument of [args[0], args[1], args[2]])
    cell = rows[cell]?.[listed.indexOf(JSON.stringify(argument ?? null))];
  return steps[cell];
}

/** The answers to a query line from the graph and, if it has one, from the table for common types. */
export function lookUp({ opcodes, pointers, graph, common }, query) {
  const [name, ...words] = query.split(/\s+/);
  const opcode = opcodes.findIndex((each) => each.name === name);
  const inside = (word) =>
    words.filter((each) => each.startsWith(`${word}(`)).map((each) => each.slice(4, -1));
  const types = words.filter((word) => !word.includes("(")).map((word) => readType(pointers, word));
  const [memory] = inside("mem").map((text) => {
    const [type, align, ordering = "not_atomic"] = text.split(",");
    return {
      type: readType(pointers, type),
      alignLog2: Math.log2(align),
      ordering: ORDERINGS.indexOf(ordering),
    };
  });
  const operands = types.map((type) => fieldsOf(type));
  operands[3] = memory && fieldsOf(memory.type, memory);
  inside("imm").forEach((value, at) => {
    operands[4 + at] = { value: Number(value) };
  });
  const print = ({ action, typeIndex, newType }) =>
    ACTIONS[action] +
    (typeIndex || newType ? ` ${typeIndex} ${newType ? printType(pointers, newType) : "-"}` : "");
  const quick = fromCommonTable(common, opcode, [...types, memory]);
  return { graph: print(fromGraph(graph, opcode, operands)), common: quick && print(quick) };
}
