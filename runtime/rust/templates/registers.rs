// The template of a subtarget's registers. It is filled in as fixed.rs is.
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
    /// A set of registers that an operand may be given.
    RegisterClass {
        // @classes
    }
}

named_enum! {
    /// A group of classes, as GlobalISel assigns them.
    RegisterBank {
        // @banks
    }
}

named_enum! {
    /// A place within a register.
    SubRegisterIndex {
        // @indices
    }
}

/// A register within another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The smaller one.
    pub register: Register,
    /// `None` for a part of a part that no index names.
    pub index: Option<SubRegisterIndex>,
    /// Its first bit within the whole.
    pub offset: u32,
}

struct RegisterInfo {
    assembly_name: &'static str,
    size: u32,
    encoding: u32,
    /// -1 if it has none.
    dwarf_number: i32,
    is_reserved: bool,
    is_callee_saved: bool,
    parts: Range<u32>,
    wholes: Range<u32>,
    /// Its parts that have none, or else itself.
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

/// The registers that a callee saves, in the order of saving.
pub fn callee_saved_registers() -> &'static [Register] {
    within(LISTS, &CALLEE_SAVED)
}

/// By name, assembly name or alias, in any letter case. It searches them all, so keep the result.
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

/// The class that best holds the type: in the bank, or else in any. A pointer may go where an
/// integer does.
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

    /// What an assembler calls it.
    pub fn assembly_name(self) -> &'static str {
        self.info().assembly_name
    }

    /// In bits.
    pub fn size(self) -> u32 {
        self.info().size
    }

    /// Its number in machine code.
    pub fn encoding(self) -> u32 {
        self.info().encoding
    }

    /// Its number in debugging information.
    pub fn dwarf_number(self) -> Option<u32> {
        self.info().dwarf_number.try_into().ok()
    }

    /// Whether it overlaps a reserved register.
    pub fn is_reserved(self) -> bool {
        self.info().is_reserved
    }

    /// Whether a call preserves all of its bits.
    pub fn is_callee_saved(self) -> bool {
        self.info().is_callee_saved
    }

    /// Whether they share any bits. A register overlaps itself.
    pub fn overlaps(self, other: Self) -> bool {
        let [ours, theirs] = [self, other].map(|each| within(LISTS, &each.info().units));
        ours.iter().any(|unit| theirs.binary_search(unit).is_ok())
    }

    /// At any depth, each before its own parts.
    pub fn sub_registers(self) -> &'static [Part] {
        within(PARTS, &self.info().parts)
    }

    /// At any depth, from the smallest up.
    pub fn super_registers(self) -> &'static [Self] {
        within(LISTS, &self.info().wholes)
    }

    /// The part at this index, at any depth.
    pub fn sub_register(self, index: SubRegisterIndex) -> Option<Self> {
        let mut parts = self.sub_registers().iter();
        Some(parts.rfind(|part| part.index == Some(index))?.register)
    }

    /// The part's first bit, if it is a part.
    pub fn sub_register_offset(self, part: Self) -> Option<u32> {
        let mut parts = self.sub_registers().iter();
        Some(parts.find(|each| each.register == part)?.offset)
    }

    /// The member of the class that has this register at this index.
    pub fn super_register(self, index: SubRegisterIndex, class: RegisterClass) -> Option<Self> {
        let mut wholes = self.super_registers().iter().copied();
        wholes.find(|&whole| class.contains(whole) && whole.sub_register(index) == Some(self))
    }
}

impl RegisterClass {
    fn info(self) -> &'static ClassInfo {
        &CLASSES[self.index()]
    }

    /// A class has a bit for each register, and then one for each class that is its subclass.
    fn bit(self, column: usize) -> bool {
        let row_length = (REGISTERS.len() + CLASSES.len()).div_ceil(8);
        CLASS_BITS[self.index() * row_length + column / 8] & (1 << (column % 8)) != 0
    }

    /// Reserved members count.
    pub fn contains(self, register: Register) -> bool {
        self.bit(register.index())
    }

    /// Reserved ones included.
    pub fn members(self) -> &'static [Register] {
        within(LISTS, &self.info().members)
    }

    /// Without the reserved registers.
    pub fn allocation_order(self) -> &'static [Register] {
        within(LISTS, &self.info().allocation_order)
    }

    /// In bits.
    pub fn spill_size(self) -> u32 {
        self.info().spill_size
    }

    /// In bits.
    pub fn spill_alignment(self) -> u32 {
        self.info().spill_alignment
    }

    /// The bank that has the class.
    pub fn bank(self) -> Option<RegisterBank> {
        self.info().bank
    }

    /// A class is a subclass of itself.
    pub fn is_subclass_of(self, superclass: Self) -> bool {
        superclass.bit(REGISTERS.len() + self.index())
    }

    /// The largest subclass of both.
    pub fn common_subclass(self, other: Self) -> Option<Self> {
        let largest_first = CLASSES_BY_SIZE.iter().copied();
        let mut candidates = [self, other].into_iter().chain(largest_first);
        candidates.find(|each| each.is_subclass_of(self) && each.is_subclass_of(other))
    }
}

// @tables
