import { binary, cast, intrinsic, irFunction, type Shape, shaped } from "./ir.js";

const words = (text: string) => text.split(" ");

export const FLOAT_BITS = { half: 16, float: 32, double: 64, fp128: 128 } as const;
export type FloatName = keyof typeof FLOAT_BITS;
export const FLOATS = Object.keys(FLOAT_BITS) as FloatName[];

const INTEGER_INSTRUCTIONS = words("add sub mul sdiv udiv srem urem and or xor shl lshr ashr");
const FLOAT_INSTRUCTIONS = words("fadd fsub fmul fdiv frem");
const ATOMIC_BITS = [8, 16, 32, 64, 128];

/** Intrinsics whose operands and result are all of one type: those of one operand, of two, and of three. */
const INTEGER_INTRINSICS = [
  words("ctpop bitreverse"),
  words("smin smax umin umax sadd.sat uadd.sat ssub.sat usub.sat ushl.sat sshl.sat"),
  words("fshl fshr"),
];
const FLOAT_INTRINSICS = [
  [
    ...words("sqrt fabs floor ceil trunc rint nearbyint round roundeven canonicalize"),
    ...words("sin cos tan exp exp2 exp10 log log2 log10"),
  ],
  words("minnum maxnum minimum maximum copysign pow"),
  words("fma"),
];

function uniformIntrinsics(byArity: readonly string[][], type: string): string[] {
  return byArity.flatMap((names, index) =>
    names.map((name) => intrinsic(name, type, Array(index + 1).fill(type))),
  );
}

/** Operations that move values without looking at them. */
export function* dataMovement(shape: Shape, element: string): Iterable<string> {
  const type = shaped(shape, element);
  for (const align of [1, 2, 4, 16]) yield irFunction([type], type, `%r = freeze ${type} %a`, align);
  for (const condition of new Set([shaped(shape, "i1"), "i1"])) {
    yield irFunction([type, type, condition], type, `%r = select ${condition} %c, ${type} %a, ${type} %b`);
  }
  // The store keeps the branch from turning into a select.
  const branch = "br i1 %c, label %then, label %join\nthen:\nstore volatile i8 0, ptr %p\nbr label %join";
  yield irFunction([type, type, "i1"], type, `${branch}\njoin:\n%r = phi ${type} [%a, %0], [%b, %then]`);
  if (shape.kind === "scalar") return;
  yield irFunction([type, "i32"], element, `%r = extractelement ${type} %a, i32 %b`);
  yield irFunction([type, element], type, `%r = insertelement ${type} %a, ${element} %b, i32 1`);
}

export function shuffle(shape: Shape, element: string, mask: readonly number[]): string {
  const type = shaped(shape, element);
  const lanes = `<${mask.length} x i32> <${mask.map((lane) => `i32 ${lane}`).join(", ")}>`;
  return irFunction(
    [type, type],
    `<${mask.length} x ${element}>`,
    `%r = shufflevector ${type} %a, ${type} %b, ${lanes}`,
  );
}

export function* integerArithmetic(shape: Shape, bits: number): Iterable<string> {
  const element = `i${bits}`;
  const type = shaped(shape, element);
  const flag = shaped(shape, "i1");
  for (const instruction of INTEGER_INSTRUCTIONS) yield binary(instruction, type);
  yield irFunction(
    [type],
    type,
    `%r = add ${type} %a, ${shape.kind === "scalar" ? "1" : `splat (${element} 1)`}`,
  );
  yield binary("icmp slt", type, flag);
  yield* uniformIntrinsics(INTEGER_INTRINSICS, type);
  for (const name of words("ctlz cttz abs")) {
    for (const mayBePoison of [true, false]) yield intrinsic(name, type, [type], `i1 ${mayBePoison}`);
  }
  if (bits % 16 === 0) yield intrinsic("bswap", type, [type]);
  for (const name of words("sadd uadd ssub usub smul umul")) {
    const pair = `{${type}, ${flag}}`;
    const call = `%pair = call ${pair} @llvm.${name}.with.overflow(${type} %a, ${type} %b)`;
    yield irFunction([type, type], flag, `${call}\n%r = extractvalue ${pair} %pair, 1`);
  }
  if (shape.kind === "scalar") return;
  for (const name of words("add mul and or xor smin umax"))
    yield intrinsic(`vector.reduce.${name}`, element, [type]);
}

export function* integerCasts(shape: Shape, bits: number, otherSizes: readonly number[]): Iterable<string> {
  const type = shaped(shape, `i${bits}`);
  for (const otherBits of otherSizes) {
    const other = shaped(shape, `i${otherBits}`);
    if (otherBits > bits) yield* [cast("zext", type, other), cast("sext", type, other)];
    if (otherBits < bits) yield cast("trunc", type, other);
  }
  for (const float of FLOATS.map((name) => shaped(shape, name))) {
    yield* [cast("sitofp", type, float), cast("uitofp", type, float)];
    yield* [cast("fptosi", float, type), cast("fptoui", float, type)];
  }
  const pointer = shaped(shape, "ptr");
  yield* [cast("inttoptr", type, pointer), cast("ptrtoint", pointer, type)];
  if (shape.kind !== "fixed") return;
  const whole = `i${bits * shape.lanes}`;
  yield* [cast("bitcast", type, whole), cast("bitcast", whole, type)];
}

export function* atomics(): Iterable<string> {
  for (const bits of ATOMIC_BITS) {
    const type = `i${bits}`;
    for (const ordering of words("monotonic acquire seq_cst")) {
      yield irFunction([], type, `%r = load atomic ${type}, ptr %p ${ordering}, align ${bits / 8}`);
      for (const update of words("add xchg umax")) {
        yield irFunction([type], type, `%r = atomicrmw ${update} ptr %p, ${type} %a ${ordering}`);
      }
      const exchange = `%pair = cmpxchg ptr %p, ${type} %a, ${type} %b ${ordering} monotonic`;
      yield irFunction([type, type], type, `${exchange}\n%r = extractvalue {${type}, i1} %pair, 0`);
    }
  }
}

export function* floatOperations(shape: Shape, name: FloatName): Iterable<string> {
  const type = shaped(shape, name);
  for (const instruction of FLOAT_INSTRUCTIONS) yield binary(instruction, type);
  yield irFunction([type], type, `%r = fneg ${type} %a`);
  yield irFunction([type], type, `%r = fadd ${type} %a, zeroinitializer`);
  yield binary("fcmp olt", type, shaped(shape, "i1"));
  yield* uniformIntrinsics(FLOAT_INTRINSICS, type);
  for (const other of FLOATS.filter((float) => float !== name)) {
    yield cast(FLOAT_BITS[other] > FLOAT_BITS[name] ? "fpext" : "fptrunc", type, shaped(shape, other));
  }
}

export function* pointerOperations(shape: Shape): Iterable<string> {
  const type = shaped(shape, "ptr");
  const offset = shaped(shape, "i64");
  yield binary("icmp eq", type, shaped(shape, "i1"));
  yield irFunction([type, offset], type, `%r = getelementptr i8, ${type} %a, ${offset} %b`);
}
