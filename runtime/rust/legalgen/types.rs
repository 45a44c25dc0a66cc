//! Scalars, pointers and vectors as 64-bit values, which mean the same in every module and in the C output.

use core::num::NonZeroU64;

use super::constants::{MAX_ADDRESS_SPACE, MAX_LANES, MAX_POINTER_BITS, MAX_SCALAR_BITS};

/// What the element of a type is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// `sN`, which a rule takes for an integer or a float alike.
    Any,
    /// `iN`.
    Integer,
    /// `f16`, `f32`, `f64` or `f128`.
    Ieee,
    /// `bf16`.
    BFloat,
    /// `f80`.
    X87,
    /// `ppcf128`.
    Ppc,
    /// `pN`.
    Pointer,
}

impl Kind {
    pub(super) const ALL: [Self; 7] = [
        Self::Any,
        Self::Integer,
        Self::Ieee,
        Self::BFloat,
        Self::X87,
        Self::Ppc,
        Self::Pointer,
    ];
}

/// A count is the lanes, plus this if they are scalable.
const SCALABLE: u64 = 1 << 16;
const KIND_SHIFT: u32 = 21;
const SIZE_SHIFT: u32 = 24;
const SPACE_SHIFT: u32 = 40;
const COUNT_MASK: u64 = (1 << KIND_SHIFT) - 1;

/// A scalar, a pointer, or a vector of either. Only types that exist can be made, and all sizes are in bits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Type(NonZeroU64);

impl Type {
    /// `s1`.
    pub const S1: Self = Self::scalar(1).unwrap();
    /// `s8`.
    pub const S8: Self = Self::scalar(8).unwrap();
    /// `s16`.
    pub const S16: Self = Self::scalar(16).unwrap();
    /// `s32`.
    pub const S32: Self = Self::scalar(32).unwrap();
    /// `s64`.
    pub const S64: Self = Self::scalar(64).unwrap();
    /// `s128`.
    pub const S128: Self = Self::scalar(128).unwrap();
    /// `bf16`.
    pub const BF16: Self = Self::element_of(Kind::BFloat, 16, 0).unwrap();
    /// `ppcf128`.
    pub const PPCF128: Self = Self::element_of(Kind::Ppc, 128, 0).unwrap();

    /// `sN`, of 1 to 2^23 bits.
    #[inline]
    pub const fn scalar(bits: u32) -> Option<Self> {
        Self::element_of(Kind::Any, bits, 0)
    }

    /// `iN`, of 1 to 2^23 bits.
    #[inline]
    pub const fn integer(bits: u32) -> Option<Self> {
        Self::element_of(Kind::Integer, bits, 0)
    }

    /// `f16`, `f32`, `f64`, `f80` or `f128`.
    #[inline]
    pub const fn float(bits: u32) -> Option<Self> {
        Self::element_of(if bits == 80 { Kind::X87 } else { Kind::Ieee }, bits, 0)
    }

    /// A pointer of 1 to 65,535 bits, in an address space below 2^24.
    #[inline]
    pub const fn pointer(address_space: u32, bits: u32) -> Option<Self> {
        Self::element_of(Kind::Pointer, bits, address_space)
    }

    /// A vector of up to 65,535 scalars or pointers. With one lane, the element itself.
    #[inline]
    pub const fn vector(lanes: u32, element: Self) -> Option<Self> {
        element.repeated(0, lanes)
    }

    /// A vector of an unknown multiple of 1 to 65,535 scalars or pointers.
    #[inline]
    pub const fn scalable_vector(lanes: u32, element: Self) -> Option<Self> {
        element.repeated(SCALABLE, lanes)
    }

    /// The same lanes of another scalar or pointer.
    #[inline]
    pub const fn with_element(self, element: Self) -> Option<Self> {
        if element.is_vector() {
            None
        } else {
            element.with_count(self.count())
        }
    }

    /// The type that [`Self::to_bits`] gives this value for. The C output's `lg_type` has the same values.
    pub const fn from_bits(value: u64) -> Option<Self> {
        let kind = (value >> KIND_SHIFT & 7) as usize;
        if kind >= Kind::ALL.len() || value & COUNT_MASK >= 2 * SCALABLE || value as u16 == 0 {
            return None;
        }
        let Some(found) = Self::trusting(value) else {
            return None;
        };
        match Self::element_of(found.kind(), found.element_size(), found.space()) {
            Some(element) if element.to_bits() == value & !COUNT_MASK | 1 => Some(found),
            _ => None,
        }
    }

    /// A value that is never 0, and the same in every process.
    #[inline]
    pub const fn to_bits(self) -> u64 {
        self.0.get()
    }

    /// The kind of the type's element.
    #[inline]
    pub const fn kind(self) -> Kind {
        match self.to_bits() >> KIND_SHIFT & 7 {
            0 => Kind::Any,
            1 => Kind::Integer,
            2 => Kind::Ieee,
            3 => Kind::BFloat,
            4 => Kind::X87,
            5 => Kind::Ppc,
            _ => Kind::Pointer,
        }
    }

    /// The number of lanes: 1 if the type is not a vector, and the known minimum if it is scalable.
    #[inline]
    pub const fn lanes(self) -> u32 {
        self.to_bits() as u16 as u32
    }

    /// The element of a vector. For any other type, the type itself.
    #[inline]
    pub const fn element(self) -> Self {
        Self::trusting(self.to_bits() & !COUNT_MASK | 1).unwrap()
    }

    /// The size of one lane.
    #[inline]
    pub const fn element_size(self) -> u32 {
        (self.to_bits() >> SIZE_SHIFT) as u32
            & if self.has_pointers() {
                0xffff
            } else {
                0xff_ffff
            }
    }

    /// The size of the whole type. For a scalable vector, the known minimum.
    #[inline]
    pub const fn size(self) -> u64 {
        self.lanes() as u64 * self.element_size() as u64
    }

    /// `None` unless the element is a pointer.
    #[inline]
    pub const fn address_space(self) -> Option<u32> {
        if self.has_pointers() {
            Some(self.space())
        } else {
            None
        }
    }

    /// Whether it is neither a vector nor a pointer.
    #[inline]
    pub const fn is_scalar(self) -> bool {
        !self.is_vector() && !self.has_pointers()
    }

    /// Whether it is a single pointer, and not a vector of them.
    #[inline]
    pub const fn is_pointer(self) -> bool {
        !self.is_vector() && self.has_pointers()
    }

    /// Whether it is a fixed or a scalable vector.
    #[inline]
    pub const fn is_vector(self) -> bool {
        self.count() > 1
    }

    /// Whether its lanes are a multiple that only the running program knows.
    #[inline]
    pub const fn is_scalable_vector(self) -> bool {
        self.count() > SCALABLE
    }

    #[inline]
    pub(super) const fn count(self) -> u64 {
        self.to_bits() & COUNT_MASK
    }

    /// As `from_bits`, without its checks, for a value that is 0 or is known to be a type.
    #[inline]
    pub(super) const fn trusting(value: u64) -> Option<Self> {
        match NonZeroU64::new(value) {
            Some(value) => Some(Self(value)),
            None => None,
        }
    }

    /// A scalar or a pointer. `address_space` is ignored unless the kind is `Pointer`.
    #[inline]
    pub(super) const fn element_of(kind: Kind, bits: u32, address_space: u32) -> Option<Self> {
        let exists = match kind {
            Kind::Any | Kind::Integer => matches!(bits, 1..=MAX_SCALAR_BITS),
            Kind::Ieee => matches!(bits, 16 | 32 | 64 | 128),
            Kind::BFloat => bits == 16,
            Kind::X87 => bits == 80,
            Kind::Ppc => bits == 128,
            Kind::Pointer => {
                matches!(bits, 1..=MAX_POINTER_BITS) && address_space <= MAX_ADDRESS_SPACE
            }
        };
        let space = if matches!(kind, Kind::Pointer) {
            address_space as u64
        } else {
            0
        };
        let value = 1
            | ((kind as u64) << KIND_SHIFT)
            | ((bits as u64) << SIZE_SHIFT)
            | (space << SPACE_SHIFT);
        if exists {
            Self::trusting(value)
        } else {
            None
        }
    }

    #[inline]
    pub(super) const fn with_count(self, count: u64) -> Option<Self> {
        if count < 2 * SCALABLE && count as u16 != 0 {
            Self::trusting(self.to_bits() & !COUNT_MASK | count)
        } else {
            None
        }
    }

    #[inline]
    const fn repeated(self, bias: u64, lanes: u32) -> Option<Self> {
        if self.is_vector() || lanes > MAX_LANES {
            None
        } else {
            self.with_count(bias + lanes as u64)
        }
    }

    #[inline]
    const fn has_pointers(self) -> bool {
        matches!(self.kind(), Kind::Pointer)
    }

    #[inline]
    const fn space(self) -> u32 {
        (self.to_bits() >> SPACE_SHIFT) as u32
    }
}
