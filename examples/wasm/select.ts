// Instruction selection: prints a Legal function as WebAssembly text, with a local for each value.
import {
  elementOf,
  elementSizeOf,
  formatType,
  isFloat,
  isVector,
  lanesOf,
  type Type,
} from "../../generated/wasm32.simd.js";
import { type Func, type Instruction, type IrValue, namer, range, resultsOf } from "./ir.js";

const localType = (type: Type) =>
  isVector(type) ? "v128" : elementSizeOf(type) < 32 ? "i32" : formatType(type);

/** The prefix of a WebAssembly instruction's name: i32, f64, i8x16 and so on. */
const shapeOf = (type: Type) =>
  isVector(type) ? `${formatType(elementOf(type))}x${128 / elementSizeOf(type)}` : localType(type);

const floatText = (value: number) =>
  Object.is(value, -0) ? "-0" : String(value).replace("NaN", "nan").replace("Infinity", "inf");

/** A shuffle whose result has this type. `startOf` gives each lane's first byte among the 32 bytes of the inputs. */
function shuffle(type: Type, x: string, y: string, startOf: (lane: number) => number): string {
  const size = elementSizeOf(type) / 8;
  const bytes = range(16).map((byte) => startOf(Math.floor(byte / size) % lanesOf(type)) + (byte % size));
  return `(i8x16.shuffle ${bytes.join(" ")} ${x} ${y})`;
}

const SHIFTS: Record<string, string> = { SHL: "shl", LSHR: "shr_u", ASHR: "shr_s" };

function select({ opcode, results, inputs, immediate }: Instruction, operands: readonly string[]): string {
  const { type } = results[0]!;
  const from = inputs[0]?.type ?? type;
  const [shape, fromShape] = [shapeOf(type), shapeOf(from)];
  const [x = "", y = ""] = operands;
  const fromBytes = elementSizeOf(from) / 8;
  const operation = opcode.replace(/^[A-Z]+_/, "");
  switch (operation) {
    case "IMPLICIT_DEF":
      return isVector(type) ? "(v128.const i64x2 0 0)" : `(${shape}.const 0)`;
    case "CONSTANT":
    case "FCONSTANT":
      return `(${shape}.const ${isFloat(type) ? floatText(immediate as number) : immediate})`;
    case "ADD":
    case "SUB":
    case "MUL":
    case "FADD":
    case "FSUB":
    case "FMUL":
      return `(${shape}.${operation.slice(-3).toLowerCase()} ${x} ${y})`;
    case "AND":
    case "OR":
    case "XOR":
      return `(${localType(type)}.${operation.toLowerCase()} ${x} ${y})`;
    case "SHL":
    case "LSHR":
    case "ASHR":
      return `(${shape}.${SHIFTS[operation]} ${x} (${isVector(type) ? "i32" : shape}.const ${immediate}))`;
    case "ICMP":
    case "FCMP": {
      const predicate = immediate as string;
      if (fromShape !== "i64x2" || !predicate.endsWith("_u")) return `(${fromShape}.${predicate} ${x} ${y})`;
      const flip = (operand: string) => `(v128.xor ${operand} (i64x2.splat (i64.const ${1n << 63n})))`;
      return `(i64x2.${predicate.replace("_u", "_s")} ${flip(x)} ${flip(y)})`;
    }
    case "ANYEXT":
    case "ZEXT":
    case "SEXT": {
      const sign = operation === "SEXT" ? "s" : "u";
      if (isVector(type)) return `(${shape}.extend_low_${fromShape}_${sign} ${x})`;
      const word = sign === "s" && fromBytes < 4 ? `(i32.extend${fromBytes * 8}_s ${x})` : x;
      return shape === "i64" ? `(i64.extend_i32_${sign} ${word})` : word;
    }
    case "TRUNC":
      if (isVector(type)) return shuffle(type, x, x, (lane) => lane * fromBytes);
      return fromShape === "i64" ? `(i32.wrap_i64 ${x})` : x;
    case "FPEXT":
      return isVector(type) ? `(f64x2.promote_low_f32x4 ${x})` : `(f64.promote_f32 ${x})`;
    case "FPTRUNC":
      return isVector(type) ? `(f32x4.demote_f64x2_zero ${x})` : `(f32.demote_f64 ${x})`;
    case "BUILD_VECTOR":
      return operands.reduce(
        (vector, element, lane) =>
          element === x ? vector : `(${shape}.replace_lane ${lane} ${vector} ${element})`,
        `(${shape}.splat ${x})`,
      );
    case "EXTRACT_VECTOR_ELT":
      return `(${fromShape}.extract_lane${fromBytes < 4 ? "_u" : ""} ${immediate} ${x})`;
    case "SHUFFLE_VECTOR":
      return shuffle(type, x, y, (lane) => {
        const picked = (immediate as number[])[lane]!;
        return (picked < lanesOf(from) ? 0 : 16) + (picked % lanesOf(from)) * fromBytes;
      });
    default:
      throw new Error(`This back end has no instruction for ${opcode}`);
  }
}

export function toWat(func: Func): string {
  const name = namer();
  const get = (value: IrValue) => `(local.get ${name(value)})`;
  const declare = (what: string) => (value: IrValue) => `(${what} ${name(value)} ${localType(value.type)})`;
  const computing = func.body.slice(0, -1);
  const lines = [
    ...func.parameters.map(declare("param")),
    ...resultsOf(func).map(({ type }) => `(result ${localType(type)})`),
    ...computing.flatMap(({ results }) => results).map(declare("local")),
    ...computing.map((each) => `(local.set ${name(each.results[0]!)} ${select(each, each.inputs.map(get))})`),
    ...resultsOf(func).map(get),
  ];
  return `(module (func (export "main")\n  ${lines.join("\n  ")}))`;
}
