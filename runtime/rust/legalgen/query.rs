//! What a back end asks, and what it is told.

use core::fmt;
use core::num::NonZeroU128;

use super::constants::MAX_ALIGN_LOG2;
use super::types::{Kind, Type};

/// Named and numbered as in LLVM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum AtomicOrdering {
    /// `not_atomic`.
    #[default]
    NotAtomic = 0,
    /// `unordered`.
    Unordered = 1,
    /// `monotonic`.
    Monotonic = 2,
    /// `acquire`.
    Acquire = 4,
    /// `release`.
    Release = 5,
    /// `acq_rel`.
    AcquireRelease = 6,
    /// `seq_cst`.
    SequentiallyConsistent = 7,
}

/// A memory operand.
// The low half is the accessed type, and the high half the exponent of the alignment plus 256 times the ordering. So `None` is
// all zeros, and the lookup can read an `Option<Memory>` without a branch.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Memory(NonZeroU128);

impl Memory {
    /// An access that is not atomic. `None` unless the alignment is a power of two up to 2^35.
    #[inline]
    pub const fn new(accessed: Type, align_in_bits: u64) -> Option<Self> {
        if !align_in_bits.is_power_of_two() || align_in_bits > 1 << MAX_ALIGN_LOG2 {
            return None;
        }
        Some(Self::of(
            accessed,
            align_in_bits.trailing_zeros() as u8,
            AtomicOrdering::NotAtomic,
        ))
    }

    /// For an instruction with two orderings, give the one of success.
    #[inline]
    #[must_use]
    pub const fn with_ordering(self, ordering: AtomicOrdering) -> Self {
        Self::of(self.accessed(), self.align_log2(), ordering)
    }

    /// The type in memory.
    #[inline]
    pub const fn accessed(self) -> Type {
        Type::trusting(self.0.get() as u64).unwrap()
    }

    /// The alignment in bits.
    #[inline]
    pub const fn alignment(self) -> u64 {
        1 << self.align_log2()
    }

    /// `NotAtomic` unless [`Self::with_ordering`] gave another.
    #[inline]
    pub const fn ordering(self) -> AtomicOrdering {
        match (self.0.get() >> 72) as u8 {
            0 => AtomicOrdering::NotAtomic,
            1 => AtomicOrdering::Unordered,
            2 => AtomicOrdering::Monotonic,
            4 => AtomicOrdering::Acquire,
            5 => AtomicOrdering::Release,
            6 => AtomicOrdering::AcquireRelease,
            _ => AtomicOrdering::SequentiallyConsistent,
        }
    }

    #[inline]
    pub(super) const fn align_log2(self) -> u8 {
        (self.0.get() >> 64) as u8
    }

    #[inline]
    const fn of(accessed: Type, align_log2: u8, ordering: AtomicOrdering) -> Self {
        let access = (align_log2 as u128) << 64 | (ordering as u128) << 72;
        Self(NonZeroU128::new(accessed.to_bits() as u128 | access).unwrap())
    }
}

impl fmt::Debug for Memory {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Memory")
            .field("accessed", &self.accessed())
            .field("align_log2", &self.align_log2())
            .field("ordering", &self.ordering())
            .finish()
    }
}

/// An instruction, as far as the rules can see it. Whatever the opcode does not have is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Query<Opcode> {
    /// One of the module's opcodes.
    pub opcode: Opcode,
    /// A type for each type index of the opcode.
    pub types: [Option<Type>; 3],
    /// The first memory operand.
    pub memory: Option<Memory>,
    /// The values of the immediate operands, each within plus and minus 2^53 - 1.
    pub immediates: [i64; 2],
}

impl<Opcode: Copy> Query<Opcode> {
    /// A query with one type for each type index. A call with more than three types does not compile.
    #[inline]
    pub const fn new<const N: usize>(opcode: Opcode, given: [Type; N]) -> Self {
        const { assert!(N <= 3, "an opcode has at most three type indices") };
        let mut types = [None; 3];
        let mut index = 0;
        while index < N {
            types[index] = Some(given[index]);
            index += 1;
        }
        Self {
            opcode,
            types,
            memory: None,
            immediates: [0; 2],
        }
    }

    /// For an instruction with two memory operands, give the first.
    #[inline]
    #[must_use]
    pub const fn with_memory(self, memory: Memory) -> Self {
        Self {
            memory: Some(memory),
            ..self
        }
    }

    /// Sets the immediates. Give 0 for any that the opcode does not have.
    #[inline]
    #[must_use]
    pub const fn with_immediates(self, immediates: [i64; 2]) -> Self {
        Self { immediates, ..self }
    }
}

impl<Opcode> Query<Opcode> {
    /// The accessed type's bits and the access, or zeros if there is no memory operand.
    #[inline]
    pub(super) fn memory_words(&self) -> (u64, u64) {
        let both = self.memory.map_or(0, |memory| memory.0.get());
        (both as u64, (both >> 64) as u64)
    }
}

/// Named and numbered as LLVM's `LegalizeAction`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    /// The target has the instruction as it is.
    Legal,
    /// Do it in pieces of a narrower scalar.
    NarrowScalar,
    /// Do it on a wider scalar, or on wider lanes.
    WidenScalar,
    /// Do it in pieces of fewer lanes.
    FewerElements,
    /// Do it on more lanes.
    MoreElements,
    /// Do it on another type of the same size.
    Bitcast,
    /// Express it with simpler instructions.
    Lower,
    /// Call a library function.
    Libcall,
    /// The back end has code of its own for it.
    Custom,
    /// The target cannot do it.
    Unsupported,
    /// The description says nothing of it.
    NotFound,
}

/// The answer to a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Step {
    /// What to do.
    pub action: Action,
    /// Which of the query's types it is about.
    pub type_index: u8,
    /// What that type becomes.
    pub new_type: Option<Type>,
}

impl Step {
    pub(super) const UNSUPPORTED: Self = Self {
        action: Action::Unsupported,
        type_index: 0,
        new_type: None,
    };

    /// Resizing an integer or float to an `sN` keeps it an integer or float, where such a type exists.
    #[inline]
    pub(super) fn keeping_kind_of(self, old_type: Option<Type>) -> Self {
        let new_type = match old_type.map_or(Kind::Any, Type::kind) {
            Kind::Any | Kind::Pointer => self.new_type,
            kind => with_kind(self.action, self.new_type, kind).or(self.new_type),
        };
        Self { new_type, ..self }
    }
}

#[cold]
#[inline(never)]
fn with_kind(action: Action, new_type: Option<Type>, kind: Kind) -> Option<Type> {
    let resizes = action as u8 <= Action::MoreElements as u8;
    let new_type = new_type.filter(|new| resizes && new.kind() == Kind::Any)?;
    Type::element_of(kind, new_type.element_size(), 0)?.with_count(new_type.count())
}
