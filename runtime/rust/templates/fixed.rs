// The template of a module for one subtarget. The generator fills in each comment that starts with @.
use core::fmt::Display;

pub use super::legalgen::prelude::*;
use super::legalgen::{named_enum, tables};

// @registers
named_enum! {
    /// The instructions that can be asked about.
    Opcode {
        // @opcodes
    }
}

/// An instruction of this target, as far as the rules can see it.
pub type Query = super::legalgen::Query<Opcode>;

/// What to do with an instruction. It never panics: if an operand that the rules need is missing,
/// the action is [`Action::Unsupported`].
#[inline]
pub fn get_action(query: &Query) -> Step {
    let opcode = query.opcode.index();
    tables::get_action::<_, REGISTER_COUNT>(ROWS[opcode], &ROOTS[opcode], query)
}

/// The pointer of the size that the description gives the address space.
pub fn pointer(address_space: u32) -> Option<Type> {
    TABLES.pointer(&[], address_space)
}

/// Reads a query such as `G_ADD s17`. An answer or a comment may follow it.
///
/// # Errors
///
/// If the text is no query, or lacks an operand that the rules need.
pub fn parse_query(text: &str) -> Result<Query, ParseError> {
    TABLES.parse_query(&[], text)
}

/// Reads a type such as `s32`, `p0` or `v4f32`.
///
/// # Errors
///
/// If the text is no type, or names one that cannot exist.
pub fn parse_type(text: &str) -> Result<Type, ParseError> {
    TABLES.parse_type(&[], text)
}

/// The text that [`parse_query`] reads.
pub fn format_query(query: &Query) -> impl Display {
    TABLES.format_query(&[], *query)
}

/// The text that [`parse_type`] reads.
pub fn format_type(shown: Type) -> impl Display {
    TABLES.format_type(&[], Some(shown))
}

/// An answer as text, such as `WidenScalar 0 s32`.
pub fn format_step(step: Step) -> impl Display {
    TABLES.format_step(&[], step)
}

static TABLES: tables::Tables = <Opcode as tables::Module>::TABLES;

// @tables
