//! What a back end asks, and what it is told.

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Memory {
    pub(super) accessed: Type,
    pub(super) align_log2: u8,
    pub(super) ordering: AtomicOrdering,
}

impl Memory {
    /// An access that is not atomic. `None` unless the alignment is a power of two up to 2^35.
    #[inline]
    pub const fn new(accessed: Type, align_in_bits: u64) -> Option<Self> {
        if !align_in_bits.is_power_of_two() || align_in_bits > 1 << 35 {
            return None;
        }
        Some(Self {
            accessed,
            align_log2: align_in_bits.trailing_zeros() as u8,
            ordering: AtomicOrdering::NotAtomic,
        })
    }

    /// For an instruction with two orderings, give the one of success.
    #[inline]
    #[must_use]
    pub const fn with_ordering(self, ordering: AtomicOrdering) -> Self {
        Self { ordering, ..self }
    }

    /// The type in memory.
    #[inline]
    pub const fn accessed(self) -> Type {
        self.accessed
    }

    /// In bits.
    #[inline]
    pub const fn alignment(self) -> u64 {
        1 << self.align_log2
    }

    /// `NotAtomic` unless [`Self::with_ordering`] gave another.
    #[inline]
    pub const fn ordering(self) -> AtomicOrdering {
        self.ordering
    }
}

/// An instruction, as far as the rules can see it. Whatever the opcode does not have is ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Query<Opcode> {
    /// One of the module's opcodes.
    pub opcode: Opcode,
    /// One for each type index.
    pub types: [Option<Type>; 3],
    /// The first memory operand.
    pub memory: Option<Memory>,
    /// Within plus and minus 2^53 - 1.
    pub immediates: [i64; 2],
}

impl<Opcode: Copy> Query<Opcode> {
    /// With one type for each type index. More than three do not compile.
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

    /// One for each immediate operand, and 0 for the rest.
    #[inline]
    #[must_use]
    pub const fn with_immediates(self, immediates: [i64; 2]) -> Self {
        Self { immediates, ..self }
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
    pub(super) fn keeping_kind_of(self, old_type: Type) -> Self {
        if matches!(old_type.kind(), Kind::Any | Kind::Pointer)
            || self.action as u8 > Action::MoreElements as u8
        {
            return self;
        }
        let kept = self
            .new_type
            .filter(|new| new.kind() == Kind::Any)
            .and_then(|new| {
                Type::element_of(old_type.kind(), new.element_size(), 0)?.with_count(new.count())
            });
        Self {
            new_type: kept.or(self.new_type),
            ..self
        }
    }
}
