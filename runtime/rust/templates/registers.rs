// The template for a subtarget's registers. The generator fills it in the same way as fixed.rs.
use core::ops::Range;

use super::super::legalgen::named_enum;
use super::{Named, Type};

named_enum! {
    /// A physical register. All sizes and offsets are in bits.
    Register {
        // @registers
    }
}

named_enum! {
    /// A set of registers that can be allocated to an operand.
    RegisterClass {
        // @classes
    }
}

named_enum! {
    /// A group of register classes, which GlobalISel assigns to values.
    RegisterBank {
        // @banks
    }
}

named_enum! {
    /// The position and size of a sub-register within a register.
    SubRegisterIndex {
        // @indices
    }
}

/// A sub-register, and its position within the containing register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The sub-register itself.
    pub register: Register,
    /// `None` for a nested sub-register at a position that no index describes.
    pub index: Option<SubRegisterIndex>,
    /// The position of the sub-register's first bit in the containing register.
    pub offset: u32,
}

struct RegisterInfo {
    assembly_name: &'static str,
    size: u32,
    encoding: u32,
    /// -1 if the register has no DWARF number.
    dwarf_number: i32,
    is_reserved: bool,
    is_callee_saved: bool,
    parts: Range<u32>,
    wholes: Range<u32>,
    /// The register units: the sub-registers that have none of their own, or else the register
    /// itself.
    units: Range<u32>,
}

struct ClassInfo {
    spill_size: u32,
    spill_alignment: u32,
    bank: Option<RegisterBank>,
    members: Range<u32>,
    allocation_order: Range<u32>,
}

fn within<Item>(items: &'static [Item], range: &Range<u32>) -> &'static [Item] {
    &items[range.start as usize..range.end as usize]
}

/// The callee-saved registers, in the order in which they are saved.
pub fn callee_saved_registers() -> &'static [Register] {
    within(LISTS, &CALLEE_SAVED)
}

/// Finds a register by its name, assembly name or alias, in any letter case. The search is linear,
/// so keep the result.
pub fn register_named(name: &str) -> Option<Register> {
    let all = || <Register as Named>::ALL.iter().copied();
    let is_meant = |text: &str| text.eq_ignore_ascii_case(name);
    let by_alias = ALIASES.iter().find(|(text, _)| is_meant(text));
    let by_assembly_name = all().find(|each| is_meant(each.assembly_name()));
    let in_assembly = by_alias.map(|&(_, meant)| meant).into_iter();
    <Register as Named>::from_name(name)
        .or(in_assembly.chain(by_assembly_name).min())
        .or_else(|| all().find(|each| is_meant(each.name())))
}

/// The best class for the type in the given bank, or in any bank for `None`. A pointer may use a
/// class for integers of its size.
pub fn class_for(held: Type, bank: Option<RegisterBank>) -> Option<RegisterClass> {
    let holder = |held: Type| {
        let row = HELD_TYPES.binary_search(&held.to_bits()).ok()?;
        let column = bank.map_or(0, |bank| bank.index() + 1);
        HOLDERS[row * (<RegisterBank as Named>::ALL.len() + 1) + column]
    };
    holder(held).or_else(|| {
        held.address_space()?;
        holder(held.with_element(Type::integer(held.element_size())?)?)
    })
}

impl Register {
    fn info(self) -> &'static RegisterInfo {
        &REGISTERS[self.index()]
    }

    /// The register's name in assembly language.
    pub fn assembly_name(self) -> &'static str {
        self.info().assembly_name
    }

    /// The register's size in bits.
    pub fn size(self) -> u32 {
        self.info().size
    }

    /// The register's number in machine code.
    pub fn encoding(self) -> u32 {
        self.info().encoding
    }

    /// The register's number in DWARF debugging information.
    pub fn dwarf_number(self) -> Option<u32> {
        self.info().dwarf_number.try_into().ok()
    }

    /// Whether the register is reserved, or overlaps a register that is.
    pub fn is_reserved(self) -> bool {
        self.info().is_reserved
    }

    /// Whether a call preserves all the register's bits.
    pub fn is_callee_saved(self) -> bool {
        self.info().is_callee_saved
    }

    /// Whether the two registers share any bits. A register overlaps itself.
    pub fn overlaps(self, other: Self) -> bool {
        let [ours, theirs] = [self, other].map(|each| within(LISTS, &each.info().units));
        ours.iter().any(|unit| theirs.binary_search(unit).is_ok())
    }

    /// All sub-registers, nested ones included. Each comes before its own sub-registers.
    pub fn sub_registers(self) -> &'static [Part] {
        within(PARTS, &self.info().parts)
    }

    /// All the registers that contain this one, smallest first.
    pub fn super_registers(self) -> &'static [Self] {
        within(LISTS, &self.info().wholes)
    }

    /// The sub-register at this index, which may be nested.
    pub fn sub_register(self, index: SubRegisterIndex) -> Option<Self> {
        let mut parts = self.sub_registers().iter();
        Some(parts.rfind(|part| part.index == Some(index))?.register)
    }

    /// The position of the first bit of `part`, if it is a sub-register of this register.
    pub fn sub_register_offset(self, part: Self) -> Option<u32> {
        let mut parts = self.sub_registers().iter();
        Some(parts.find(|each| each.register == part)?.offset)
    }

    /// The register of the class whose sub-register at this index is `self`.
    pub fn super_register(self, index: SubRegisterIndex, class: RegisterClass) -> Option<Self> {
        let mut wholes = self.super_registers().iter().copied();
        wholes.find(|&whole| class.contains(whole) && whole.sub_register(index) == Some(self))
    }
}

impl RegisterClass {
    fn info(self) -> &'static ClassInfo {
        &CLASSES[self.index()]
    }

    /// Each class has one bit for each register (set for members), then one for each class (set for
    /// subclasses).
    fn bit(self, column: usize) -> bool {
        let row_length = (REGISTERS.len() + CLASSES.len()).div_ceil(8);
        CLASS_BITS[self.index() * row_length + column / 8] & (1 << (column % 8)) != 0
    }

    /// Whether the register is a member of the class, even a reserved one.
    pub fn contains(self, register: Register) -> bool {
        self.bit(register.index())
    }

    /// The registers of the class, including reserved ones.
    pub fn members(self) -> &'static [Register] {
        within(LISTS, &self.info().members)
    }

    /// The registers of the class in allocation order, without reserved ones.
    pub fn allocation_order(self) -> &'static [Register] {
        within(LISTS, &self.info().allocation_order)
    }

    /// The size of a spill slot in bits.
    pub fn spill_size(self) -> u32 {
        self.info().spill_size
    }

    /// The alignment of a spill slot in bits.
    pub fn spill_alignment(self) -> u32 {
        self.info().spill_alignment
    }

    /// The bank that the class belongs to.
    pub fn bank(self) -> Option<RegisterBank> {
        self.info().bank
    }

    /// Whether this class is a subclass of the other. Every class is a subclass of itself.
    pub fn is_subclass_of(self, superclass: Self) -> bool {
        superclass.bit(REGISTERS.len() + self.index())
    }

    /// The largest class that is a subclass of both.
    pub fn common_subclass(self, other: Self) -> Option<Self> {
        let largest_first = CLASSES_BY_SIZE.iter().copied();
        let mut candidates = [self, other].into_iter().chain(largest_first);
        candidates.find(|each| each.is_subclass_of(self) && each.is_subclass_of(other))
    }
}

// @tables
