//! What the modules of all targets share: types, queries and steps, and the lookup that reads their tables.

mod classes;
mod constants;
mod format;
mod named;
mod parse;
mod query;
mod search;
mod types;

#[doc(hidden)]
pub mod tables;

pub(crate) use named::named_enum;
pub use prelude::*;
pub use query::Query;

/// What every module exports too.
pub mod prelude {
    pub use super::named::Named;
    pub use super::parse::{ParseError, ParseErrorKind};
    pub use super::query::{Action, AtomicOrdering, Memory, Step};
    pub use super::types::{Kind, Type};
}
