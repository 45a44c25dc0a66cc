//! Writes types, queries and steps in the notation of case files.

use core::fmt::{self, Display, Formatter};

use super::constants::READS_IMMEDIATES;
use super::query::{AtomicOrdering, Query, Step};
use super::tables::{Module, Tables};
use super::types::{Kind, Type};

pub(super) const ORDERINGS: [(AtomicOrdering, &str); 7] = [
    (AtomicOrdering::NotAtomic, "not_atomic"),
    (AtomicOrdering::Unordered, "unordered"),
    (AtomicOrdering::Monotonic, "monotonic"),
    (AtomicOrdering::Acquire, "acquire"),
    (AtomicOrdering::Release, "release"),
    (AtomicOrdering::AcquireRelease, "acq_rel"),
    (AtomicOrdering::SequentiallyConsistent, "seq_cst"),
];

pub(super) fn prefix_of(kind: Kind) -> &'static str {
    ["s", "i", "f", "bf", "f", "ppcf", "p"][kind as usize]
}

/// `usual_pointer` gives the pointer whose size goes without saying.
fn write_type(
    out: &mut Formatter<'_>,
    shown: Type,
    usual_pointer: impl Fn(u32) -> Option<Type>,
) -> fmt::Result {
    if shown.is_vector() {
        write!(
            out,
            "{}v{}",
            if shown.is_scalable_vector() { "nx" } else { "" },
            shown.lanes()
        )?;
    }
    match shown.address_space() {
        Some(space) if usual_pointer(space) == Some(shown.element()) => write!(out, "p{space}"),
        Some(space) => write!(out, "p{space}:{}", shown.element_size()),
        None => write!(out, "{}{}", prefix_of(shown.kind()), shown.element_size()),
    }
}

/// Spells out the size of every pointer, as in `p0:64`. A module's `format_type` leaves out the usual one.
impl Display for Type {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write_type(out, *self, |_| None)
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

struct Written<Write>(Write);

impl<Write: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Written<Write> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.0(out)
    }
}

impl Tables {
    pub fn format_type(&self, features: &[bool], shown: Option<Type>) -> impl Display {
        let usual = shown.and_then(|shown| self.pointer(features, shown.address_space()?));
        Written(move |out: &mut Formatter<'_>| match shown {
            Some(shown) => write_type(out, shown, |_| usual),
            None => out.write_str("-"),
        })
    }

    pub fn format_step<'a>(&'a self, features: &'a [bool], step: Step) -> impl Display + 'a {
        Written(move |out: &mut Formatter<'_>| {
            write!(out, "{:?}", step.action)?;
            if step.type_index != 0 || step.new_type.is_some() {
                write!(
                    out,
                    " {} {}",
                    step.type_index,
                    self.format_type(features, step.new_type)
                )?;
            }
            Ok(())
        })
    }

    /// Immediates are written only if the opcode's rules read them.
    pub fn format_query<'a>(
        &'a self,
        features: &'a [bool],
        query: Query<impl Module>,
    ) -> impl Display + 'a {
        Written(move |out: &mut Formatter<'_>| {
            let (info, root) = (
                &self.opcodes[query.opcode.index()],
                self.root(features, query.opcode.index()),
            );
            out.write_str(query.opcode.name())?;
            for &given in query.types.iter().take(root.type_count.into()) {
                write!(out, " {}", self.format_type(features, given))?;
            }
            if let Some(memory) = query.memory.filter(|_| info.has_memory) {
                write!(
                    out,
                    " mem({},{}",
                    self.format_type(features, Some(memory.accessed())),
                    memory.alignment()
                )?;
                if let Some((_, name)) = ORDERINGS[1..]
                    .iter()
                    .find(|(ordering, _)| *ordering == memory.ordering())
                {
                    write!(out, ",{name}")?;
                }
                out.write_str(")")?;
            }
            let count = if root.flags & READS_IMMEDIATES == 0 {
                0
            } else if info.has_variadic_immediate && query.immediates[1] != 0 {
                info.immediate_count.max(2)
            } else {
                info.immediate_count
            };
            // A query holds only the immediates that rules can read. Any further ones are written
            // as 0, so that the text parses.
            query
                .immediates
                .iter()
                .chain(core::iter::repeat(&0))
                .take(count.into())
                .try_for_each(|value| write!(out, " imm({value})"))
        })
    }
}
