//! Answers any query by walking a module's decision graph. legalgen's docs/internals/tables.md specifies each part.

use super::constants::*;
use super::query::{Query, Step};
use super::tables::{Module, Root, Tables};
use super::types::{Kind, Type};

pub(super) const LARGEST_VALUE: i64 = (1 << 53) - 1;

#[inline]
fn write_record(record: &mut [i64], of: Type) {
    let (lanes, bits) = (i64::from(of.lanes()), i64::from(of.element_size()));
    let is_pow2 = |value: i64| i64::from(value & (value - 1) == 0);
    let space = of.address_space();
    record[FIELD_COUNT] = of.count() as i64;
    record[FIELD_KIND] = of.kind() as i64;
    record[FIELD_BITS] = bits;
    record[FIELD_ADDRESS_SPACE] = space.map_or(-1, i64::from);
    record[FIELD_SHAPE] = i64::from(of.is_vector()) + i64::from(of.is_scalable_vector());
    record[FIELD_LANES] = lanes;
    record[FIELD_WIDTH] = bits + space.map_or(0, |_| MAX_SCALAR_BITS.into());
    record[FIELD_SIZE] = lanes * bits;
    record[FIELD_POW2_BITS] = is_pow2(bits);
    record[FIELD_POW2_LANES] = is_pow2(lanes);
    record[FIELD_POW2_SIZE] = is_pow2(lanes * bits);
}

/// `None` if an operand that the rules need is missing or out of range. The registers start as zeros.
#[inline]
fn load_operands<Opcode>(registers: &mut [i64], root: &Root, query: &Query<Opcode>) -> Option<()> {
    for (place, &given) in registers
        .chunks_exact_mut(RECORD_LENGTH)
        .zip(&query.types)
        .take(root.type_count.into())
    {
        write_record(place, given?);
    }
    if root.flags & READS_MEMORY != 0 && (query.memory.is_some() || root.flags & NEEDS_MEMORY != 0)
    {
        let memory = query.memory?;
        let record = &mut registers[MEMORY_RECORD..FIRST_IMMEDIATE];
        write_record(record, memory.accessed());
        record[FIELD_ALIGN_LOG2] = memory.align_log2().into();
        record[FIELD_ORDERING] = memory.ordering() as i64;
    }
    if root.flags & READS_IMMEDIATES != 0 {
        for (place, &value) in registers[FIRST_IMMEDIATE..]
            .iter_mut()
            .zip(&query.immediates)
        {
            *place = (value == saturate(value)).then_some(value)?;
        }
    }
    Some(())
}

fn saturate(value: i64) -> i64 {
    value.clamp(-LARGEST_VALUE, LARGEST_VALUE)
}

#[inline]
fn apply(operator: i32, x: i64, y: i64, z: i64) -> i64 {
    match operator {
        OP_ADD => saturate(x + y),
        OP_SUBTRACT => saturate(x - y),
        OP_MULTIPLY => saturate(x.saturating_mul(y)),
        OP_DIVIDE => x.checked_div(y).map_or(0, |quotient| {
            quotient - i64::from(x % y != 0 && (x < 0) != (y < 0))
        }),
        OP_REMAINDER => x.checked_rem(y).unwrap_or(0),
        OP_LESS => (x < y).into(),
        OP_EQUAL => (x == y).into(),
        OP_SELECT if x != 0 => y,
        OP_SELECT => z,
        OP_NEXT_POW2 => (x.max(1) as u64).next_power_of_two() as i64,
        _ => 1 << x,
    }
}

/// The type of these parts, if there is one.
fn assemble([count, kind, bits, address_space]: [i64; 4]) -> Option<Type> {
    let kind = *Kind::ALL.get(usize::try_from(kind).ok()?)?;
    let address_space = u32::try_from(address_space).unwrap_or(u32::MAX);
    Type::element_of(kind, bits.try_into().ok()?, address_space)?.with_count(count.try_into().ok()?)
}

impl Tables {
    #[inline]
    fn word(&self, offset: usize) -> i32 {
        if self.wide_nodes.is_empty() {
            self.narrow_nodes[offset].into()
        } else {
            self.wide_nodes[offset]
        }
    }

    /// An input is the index of a register, or `!index` into the constants.
    #[inline]
    fn read(&self, registers: &[i64], input: i32) -> i64 {
        if input < 0 {
            self.constants[!input as usize]
        } else {
            registers[input as usize]
        }
    }

    /// An instruction is an operator, the register that it writes, and three inputs. Operator 0 ends the program.
    #[inline]
    fn run(&self, registers: &mut [i64], program: i32) {
        let mut rest = &self.code[program as usize..];
        while let [operator @ 1..=i32::MAX, result, x, y, z, after @ ..] = rest {
            let [x, y, z] = [*x, *y, *z].map(|input| self.read(registers, input));
            registers[*result as usize] = apply(*operator, x, y, z);
            rest = after;
        }
    }

    /// `None` if the new type cannot exist.
    #[inline]
    fn walk(&self, registers: &mut [i64], mut link: i32) -> Option<Step> {
        while link >= 0 {
            // A node is the offset of its search, and its links. A search is the offset of its program, a count, an
            // input, and that many breakpoints. A recipe has a step's index and the new type's inputs in their place.
            let search = &self.code[self.word(link as usize) as usize..];
            self.run(registers, search[0]);
            if search[1] == RECIPE {
                let new_type = assemble([3, 4, 5, 6].map(|at| self.read(registers, search[at])))?;
                return Some(Step {
                    new_type: Some(new_type),
                    ..self.steps[search[2] as usize]
                });
            }
            let value = self.read(registers, search[2]);
            let rank = search[3..][..search[1] as usize]
                .partition_point(|&point| i64::from(point) <= value);
            link = self.word(link as usize + 1 + rank);
        }
        Some(self.steps[!link as usize])
    }
}

/// Starts at `link`: the root's own, or one that is known to answer this query in the same way.
#[inline(never)]
pub(super) fn search<Opcode: Module, const REGISTERS: usize>(
    root: &Root,
    link: i32,
    query: &Query<Opcode>,
) -> Step {
    let mut registers = [0; REGISTERS];
    let found = load_operands(&mut registers, root, query)
        .and_then(|()| Opcode::TABLES.walk(&mut registers, link));
    let step = found.unwrap_or(Step::UNSUPPORTED);
    match query.types.get(usize::from(step.type_index)) {
        Some(&old_type) if step.type_index < root.type_count => step.keeping_kind_of(old_type),
        _ => step,
    }
}
