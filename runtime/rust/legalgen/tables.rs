//! The constant data of a module, and how features choose among it. legalgen's docs/internals/tables.md explains it.

use super::constants::*;
use super::query::{Action, Query, Step};
use super::search::search;
use super::types::Type;

pub use super::classes::Ending;

/// A module of another version would be misread, so it refuses to compile.
pub const fn require_version(version: u32) {
    assert!(
        version == TABLES_VERSION,
        "the module is of another version than legalgen/: run legalgen build again"
    );
}

/// A test of one feature, with the link to follow if it is off and if it is on. A link is the index of another choice, or
/// the complement of the chosen value.
pub struct Choice {
    pub feature: usize,
    pub without: i32,
    pub with: i32,
}

pub struct OpcodeInfo {
    /// Leads to an index in `roots`.
    pub choice: i32,
    pub immediate_count: u8,
    /// Whether one of the immediate operands stands for any number of immediates, including none.
    pub has_variadic_immediate: bool,
    pub has_memory: bool,
}

pub struct AddressSpace {
    pub number: u32,
    /// Leads to the size of a pointer, or to 0 if there is none.
    pub choice: i32,
}

/// Where the lookup of one opcode starts, once the features are chosen.
#[derive(Clone, Copy)]
pub struct Root {
    /// The first node of the opcode's graph.
    pub link: i32,
    /// The offset of the opcode's row in `cells`.
    pub row: u16,
    /// The offset of its first row in `class_cells`.
    pub class_row: u16,
    /// The offsets of its maps: three in `type_maps`, and one in `access_maps`.
    pub maps: [u16; 4],
    pub type_count: u8,
    pub flags: u8,
}

/// The types of a likely query. Those that the query does not have are 0.
pub struct Signature {
    pub types: [u64; 2],
    pub accessed: u64,
}

/// An array that the module's layout does not use is empty.
pub struct Tables {
    // The hash of signatures.
    pub multiplier: u64,
    /// For each hash value, an index into `signatures`.
    pub slots: &'static [u16],
    pub signatures: &'static [Signature],
    /// The low half of a cell is the index of the signature that it is for: rows are overlaid, so a lookup may meet the cell of
    /// another row. The high half is the index in `common_steps` of the answer, or of the first of one for each alignment.
    pub cells: &'static [u32],
    pub common_steps: &'static [Step],

    // The rows of classes. In each array, 0 stands for what the rows do not cover.
    /// These two give the offset of a row and of a column in `classes`, which is a matrix.
    pub count_rows: &'static [u16],
    pub element_columns: &'static [u16],
    pub classes: &'static [u16],
    /// Maps from a type's class, or from an access, to a column in the rows of one opcode.
    pub type_maps: &'static [u8],
    pub access_maps: &'static [u8],
    /// A cell has the offset of the next row. In the last row, an odd cell `2n + 1` names `endings[n]`, and an even cell
    /// `2n` names `unfinished_links[n]`, the node at which the graph takes over.
    pub class_cells: &'static [u16],
    pub endings: &'static [Ending],
    pub unfinished_links: &'static [i32],

    // The graph.
    /// The nodes are narrow if all their words fit into 16 bits.
    pub narrow_nodes: &'static [i16],
    pub wide_nodes: &'static [i32],
    /// The searches, recipes and programs that nodes share.
    pub code: &'static [i32],
    pub constants: &'static [i64],
    pub steps: &'static [Step],

    /// The `row` of each root once more, since the hash is faster with a small array.
    pub rows: &'static [u16],
    pub roots: &'static [Root],
    pub choices: &'static [Choice],
    pub opcodes: &'static [OpcodeInfo],
    /// A feature and one that it implies, perhaps indirectly.
    pub implications: &'static [[usize; 2]],
    pub address_spaces: &'static [AddressSpace],
}

/// Ties a module's opcodes to its tables. As constants, their addresses and lengths are compiled into the lookup.
pub trait Module: super::Named {
    const TABLES: Tables;
    /// What later versions of LLVM call some of the opcodes.
    const NEWER_NAMES: &'static [(&'static str, Self)];
}

pub const fn step(action: Action, type_index: u8, new_type: u64) -> Step {
    Step {
        action,
        type_index,
        new_type: Type::from_bits(new_type),
    }
}

#[inline]
pub(super) fn bits_of(given: Option<Type>) -> u64 {
    given.map_or(0, Type::to_bits)
}

impl Tables {
    /// `features` has one element for each feature, here and below. Tables of fixed features have none.
    pub fn add_implied(&self, features: &mut [bool]) {
        for &[feature, implied] in self.implications {
            features[implied] |= features[feature];
        }
    }

    fn choose(&self, features: &[bool], mut link: i32) -> usize {
        while link >= 0 {
            let choice = &self.choices[link as usize];
            link = if features[choice.feature] {
                choice.with
            } else {
                choice.without
            };
        }
        !link as usize
    }

    pub fn root(&self, features: &[bool], opcode: usize) -> Root {
        self.roots[self.choose(features, self.opcodes[opcode].choice)]
    }

    pub fn pointer(&self, features: &[bool], address_space: u32) -> Option<Type> {
        let space = self
            .address_spaces
            .iter()
            .find(|space| space.number == address_space)?;
        Type::pointer(address_space, self.choose(features, space.choice) as u32)
    }

    /// The stored answer to a likely query.
    ///
    /// A query without a memory operand takes the same instructions as one with it, since a processor would often guess a
    /// branch between the two wrongly.
    #[inline]
    fn common_step<Opcode>(&self, row: u16, query: &Query<Opcode>) -> Option<&'static Step> {
        let (first, second) = (bits_of(query.types[0]), bits_of(query.types[1]));
        let (accessed, access) = query.memory_words();
        let sum = first
            .wrapping_add(second.wrapping_mul(SECOND_TYPE_WEIGHT))
            .wrapping_add(accessed.wrapping_mul(ACCESSED_TYPE_WEIGHT));
        let slot = sum.wrapping_mul(self.multiplier) >> SLOT_SHIFT;
        let column = *self.slots.get(slot as usize)?;
        let cell = *self.cells.get(usize::from(row) + usize::from(column))?;
        // The cell comes first. Nearly all odd queries fail there, which leaves a processor one branch to guess, not five.
        if cell as u16 != column {
            return None;
        }
        let signature = self.signatures.get(usize::from(column))?;
        if signature.types[0] != first
            || signature.types[1] != second
            || signature.accessed != accessed
            || access >= LIKELY_ALIGNMENTS
        {
            return None;
        }
        self.common_steps
            .get((cell >> 16) as usize + access as usize)
    }
}

/// `row` is that of the root. `REGISTERS` is the number of registers that the module's programs need.
#[inline]
pub fn get_action<Opcode: Module, const REGISTERS: usize>(
    row: u16,
    root: &Root,
    query: &Query<Opcode>,
) -> Step {
    // Both ways end in a reference, which spares the fast one a copy through the stack.
    let uncommon;
    *match Opcode::TABLES.common_step(row, query) {
        Some(step) => step,
        None => {
            uncommon = get_uncommon_action::<_, REGISTERS>(root, query);
            &uncommon
        }
    }
}

#[inline(never)]
fn get_uncommon_action<Opcode: Module, const REGISTERS: usize>(
    root: &Root,
    query: &Query<Opcode>,
) -> Step {
    Opcode::TABLES
        .class_answer(root, query)
        .unwrap_or_else(|link| search::<_, REGISTERS>(root, link, query))
}
