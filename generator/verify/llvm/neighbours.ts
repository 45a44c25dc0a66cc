// What can stand next to an instruction in a real program. Takes a type; gives whether artifacts of it might fold away.
//
// A step leaves artifacts at its operands and results. If the neighbour there is legalized too, its artifacts cancel
// these, and a failure among them would be no fault. If the neighbour is Legal as it is, they stay.
import { Action, actionOf, memory, pointer, sizeOf, type Type } from "legalgen/runtime";
import { nextPow2Of } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Query, Target } from "../../core/model.js";
import type { Answers } from "./answers.js";
import type { IsOpen } from "./mir.js";

const ARTIFACT = /^G_(TRUNC|[ZS]EXT|ANYEXT|(UN)?MERGE_VALUES|BUILD_VECTOR|CONCAT_VECTORS|EXTRACT|INSERT)$/;
/** Artifacts fold into the first two, and the registers are for the program to name. */
const NO_NEIGHBOUR = /^G_(IMPLICIT_DEF|CONSTANT|(READ|WRITE)_REGISTER)$/;

export class Neighbours {
  private readonly known = new Map<string, readonly Action[]>();

  constructor(
    private readonly target: Target,
    private readonly answers: Answers,
  ) {}

  /** Another instruction like this one can be the neighbour too, unless it is an artifact. */
  around({ opcode }: Query): IsOpen {
    const isArtifact = ARTIFACT.test(this.target.opcodes[opcode]!.signature.name);
    return (type, isResult) => {
      const actions = this.actionsOn(type, isResult);
      return (
        !actions.includes(Action.Legal) &&
        (!isArtifact || actions.some((action) => action < Action.Unsupported))
      );
    };
  }

  /** What happens to the loads, stores and instructions of one type that use such a result, or make such an operand. */
  private actionsOn(type: Type, isResult: boolean): readonly Action[] {
    const key = `${type} ${isResult}`;
    if (!this.known.has(key)) {
      const actions = this.target.opcodes.flatMap(({ signature, entry }, opcode) => {
        const meets = signature.operands.some(
          ({ typeIndex, isDefinition }) => typeIndex === 0 && isDefinition !== isResult,
        );
        const query = entry && meets && !NO_NEIGHBOUR.test(signature.name) && this.queryOn(type, opcode);
        return query && evaluatorFor(query)(signature.wellFormed)
          ? [actionOf(this.answers.to(query).step)]
          : [];
      });
      this.known.set(key, actions);
    }
    return this.known.get(key)!;
  }

  private queryOn(type: Type, opcode: number): Query | undefined {
    const { signature } = this.target.opcodes[opcode]!;
    if (signature.typeCount === 1 && signature.memory === "none") return { opcode, types: [type] };
    const [address] = Object.entries(this.target.pointers);
    if (!address || !/^G_(LOAD|STORE)$/.test(signature.name)) return undefined;
    const access = memory(type, nextPow2Of(Math.max(8, sizeOf(type))));
    return { opcode, types: [type, pointer(Number(address[0]), address[1])], memory: access };
  }
}
