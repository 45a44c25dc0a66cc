// Chooses the key that the next node searches for, from the conditions of the rules that can still match.
import { FIELD_ADDRESS_SPACE, FIELD_COUNT, FIELD_WIDTH } from "../../../runtime/format.js";
import { MEMORY } from "../../core/expr.js";
import { rankOf } from "../../support/piecewise.js";
import type { Conditions } from "./conditions.js";
import { type Formula, type Formulas, mainKeyBit } from "./formula.js";
import { fieldKey, type Key, knownFrom } from "./keys.js";

export class KeyOrder {
  constructor(
    private readonly formulas: Formulas,
    private readonly conditions: Conditions,
  ) {}

  /** A key of the first rule. The count and width of its operands come before it, since they often settle it. */
  next(open: readonly Formula[]): Key {
    const first = open[0]!.first!;
    const tested = open.reduce((mask, { mainKeys }) => mask | mainKeys, 0);
    for (let operand = 0; operand <= MEMORY; operand++) {
      if (!(first.expr.operands & (1 << operand))) continue;
      const [count, width] = [fieldKey(operand, FIELD_COUNT), fieldKey(operand, FIELD_WIDTH)];
      const mask = tested & (mainKeyBit(count) | mainKeyBit(width));
      if (!mask) continue;
      const space = fieldKey(operand, FIELD_ADDRESS_SPACE);
      if (this.isAddress(open, space, mask)) return space;
      return mask & mainKeyBit(count) ? count : width;
    }
    return first;
  }

  /**
   * True if the rules tell address spaces apart, but need no count or width of a scalar or of a pointer in
   * address space 0. Searching the address space first then spares most queries two nodes.
   */
  private isAddress(open: readonly Formula[], space: Key, mainKeys: number): boolean {
    const pieces = open.map((formula) => this.formulas.split(formula, space));
    const settles = (value: number) =>
      pieces.every(({ starts, values }) => {
        const left = values[rankOf(starts, value) - 1]!;
        return !(this.conditions.narrowed(left, knownFrom(space, value, value)).mainKeys & mainKeys);
      });
    return pieces.some(({ starts }) => starts.length > 1) && settles(-1) && settles(0);
  }
}
