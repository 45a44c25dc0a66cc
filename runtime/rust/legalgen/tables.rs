//! The constant data of a module, and how features choose among it. legalgen's docs/internals/tables.md explains it.

use super::query::{Action, AtomicOrdering, Query, Step};
use super::search::search;
use super::types::Type;

pub use super::small::Ending;

/// A module of another version would be misread, so it refuses to compile.
pub const fn require_version(version: u32) {
    assert!(
        version == 1,
        "the module is of another version than legalgen/: run legalgen build again"
    );
}

const SLOT_BITS: u32 = 5;
const ROW_UNIT: usize = 8;

/// A step on the way to a value that depends on features. A link is the index of a choice, or else `!value`.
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

pub(super) const READS_MEMORY: u8 = 1;
pub(super) const NEEDS_MEMORY: u8 = 2;
pub(super) const READS_IMMEDIATES: u8 = 4;

/// Where the lookup of one opcode starts, once the features are chosen.
#[derive(Clone, Copy)]
pub struct Root {
    /// Into `nodes`.
    pub link: i32,
    /// Of `cells`.
    pub row: u16,
    /// Of `small_cells`.
    pub small_row: u16,
    /// Where the maps for the first two types start in `columns`. The second serves the access too.
    pub maps: [u16; 2],
    pub type_count: u8,
    pub flags: u8,
}

/// Narrow if every word fits.
pub enum Nodes {
    Narrow(&'static [i16]),
    Wide(&'static [i32]),
}

pub struct Tables {
    /// Multiplying by it sends each common type to a slot of its own.
    pub multiplier: u64,
    /// By slot.
    pub common_types: &'static [u64; 1 << SLOT_BITS],
    /// The rows of the shortcut for common types. A cell is `!index` into `steps`, or the next row.
    pub cells: &'static [i16],
    pub steps: &'static [Step],
    pub count_classes: &'static [u8; 512],
    pub element_classes: &'static [u8; 4096],
    /// The last is that of all larger sizes too. There are none if sizes play no part.
    pub size_classes: &'static [u8],
    /// By eight times the exponent of the alignment, plus the ordering.
    pub access_classes: &'static [u8],
    /// Maps from classes to the columns of an opcode's rows.
    pub columns: &'static [u8],
    /// The rows for small types. A cell says how far back the next row starts. An ending's index is among zeros.
    pub small_cells: &'static [u16],
    pub endings: &'static [Ending],
    pub nodes: Nodes,
    /// The searches, recipes and programs that nodes share.
    pub code: &'static [i32],
    pub constants: &'static [i64],
    pub roots: &'static [Root],
    pub choices: &'static [Choice],
    pub opcodes: &'static [OpcodeInfo],
    /// A feature and one that it implies, perhaps indirectly.
    pub implications: &'static [(usize, usize)],
    /// An address space, and the link to its pointers' size, which is 0 if it has none.
    pub address_spaces: &'static [(u32, i32)],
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
        for &(feature, implied) in self.implications {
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
        let &(_, link) = self
            .address_spaces
            .iter()
            .find(|&&(number, _)| number == address_space)?;
        Type::pointer(address_space, self.choose(features, link) as u32)
    }

    /// The slot of a type, and a value that is 0 if that slot is its own.
    #[inline]
    fn slot(&self, bits: u64) -> (usize, u64) {
        let slot = (bits.wrapping_mul(self.multiplier) >> (64 - SLOT_BITS)) as usize;
        (slot, self.common_types[slot] ^ bits)
    }

    #[inline]
    fn cell(&self, row: isize, column: usize) -> Option<isize> {
        Some(
            (*self
                .cells
                .get((row as usize).wrapping_mul(ROW_UNIT).wrapping_add(column))?)
            .into(),
        )
    }

    /// The answer if the query has only common types and no atomic access. The shortcut may lack it even then.
    #[inline]
    fn shortcut<Opcode>(&self, root: &Root, query: &Query<Opcode>) -> Option<&'static Step> {
        let (first, first_differs) = self.slot(bits_of(query.types[0]));
        let (second, second_differs) = self.slot(bits_of(query.types[1]));
        if first_differs | second_differs != 0 {
            return None;
        }
        let cell = self.cell(self.cell(root.row as isize, first)?, second)?;
        // The cell alone would tell, but the operand is there sooner, and a processor often guesses
        // this branch wrongly.
        let Some(memory) = query.memory.as_ref().filter(|_| cell >= 0) else {
            return self.steps.get(!cell as usize);
        };
        let (accessed, differs) = self.slot(memory.accessed.to_bits());
        if differs != 0
            || memory.ordering != AtomicOrdering::NotAtomic
            || usize::from(memory.align_log2) >= ROW_UNIT
        {
            return None;
        }
        self.steps
            .get(!self.cell(self.cell(cell, accessed)?, memory.align_log2.into())? as usize)
    }
}

/// `REGISTERS` is how many the module's programs need.
#[inline]
pub fn get_action<Opcode: Module, const REGISTERS: usize>(
    root: &Root,
    query: &Query<Opcode>,
) -> Step {
    match Opcode::TABLES.shortcut(root, query) {
        Some(&step) => step,
        None => get_uncommon_action::<_, REGISTERS>(root, query),
    }
}

#[inline(never)]
fn get_uncommon_action<Opcode: Module, const REGISTERS: usize>(
    root: &Root,
    query: &Query<Opcode>,
) -> Step {
    Opcode::TABLES
        .small_answer(root, query)
        .unwrap_or_else(|link| search::<_, REGISTERS>(root, link, query))
}
