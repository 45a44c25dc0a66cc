// The template of a module whose features are chosen at run time. It is filled in as fixed.rs is.
use core::fmt::{self, Display};

pub use super::legalgen::prelude::*;
use super::legalgen::{named_enum, tables};

named_enum! {
    /// The instructions that can be asked about.
    Opcode {
        // @opcodes
    }
}

named_enum! {
    /// What a processor of this target may have.
    Feature {
        // @features
    }
}

/// An instruction of this target, as far as the rules can see it.
pub type Query = super::legalgen::Query<Opcode>;

/// The target with one set of features. Make it once, and keep it.
#[derive(Clone)]
pub struct Subtarget {
    features: [bool; <Feature as Named>::ALL.len()],
    roots: [tables::Root; <Opcode as Named>::ALL.len()],
}

impl Subtarget {
    /// The subtarget that has these features, and those that they imply.
    pub fn new(wanted: impl IntoIterator<Item = Feature>) -> Self {
        let mut features = [false; <Feature as Named>::ALL.len()];
        for index in wanted.into_iter().map(Named::index) {
            features[index] = true;
        }
        TABLES.add_implied(&mut features);
        let roots = core::array::from_fn(|opcode| TABLES.root(&features, opcode));
        Self { features, roots }
    }

    /// Whether the feature was asked for, or is implied by one that was.
    pub fn has(&self, feature: Feature) -> bool {
        self.features.get(feature.index()) == Some(&true)
    }

    /// What to do with an instruction. It never panics: if an operand that the rules need is
    /// missing, the action is [`Action::Unsupported`].
    #[inline]
    pub fn get_action(&self, query: &Query) -> Step {
        let root = &self.roots[query.opcode.index()];
        tables::get_action::<_, REGISTER_COUNT>(root.row, root, query)
    }

    /// The pointer of the size that the description gives the address space.
    pub fn pointer(&self, address_space: u32) -> Option<Type> {
        TABLES.pointer(&self.features, address_space)
    }

    /// Reads a query such as `G_ADD s17`. An answer or a comment may follow it.
    ///
    /// # Errors
    ///
    /// If the text is no query, or lacks an operand that the rules need.
    pub fn parse_query(&self, text: &str) -> Result<Query, ParseError> {
        TABLES.parse_query(&self.features, text)
    }

    /// Reads a type such as `s32`, `p0` or `v4f32`.
    ///
    /// # Errors
    ///
    /// If the text is no type, or names one that cannot exist.
    pub fn parse_type(&self, text: &str) -> Result<Type, ParseError> {
        TABLES.parse_type(&self.features, text)
    }

    /// The text that [`Self::parse_query`] reads.
    pub fn format_query(&self, query: &Query) -> impl Display + '_ {
        TABLES.format_query(&self.features, *query)
    }

    /// The text that [`Self::parse_type`] reads.
    pub fn format_type(&self, shown: Type) -> impl Display + '_ {
        TABLES.format_type(&self.features, Some(shown))
    }

    /// An answer as text, such as `WidenScalar 0 s32`.
    pub fn format_step(&self, step: Step) -> impl Display + '_ {
        TABLES.format_step(&self.features, step)
    }
}

/// Lists the features.
impl fmt::Debug for Subtarget {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = <Feature as Named>::ALL.iter();
        let enabled = all.filter(|&&feature| self.has(feature));
        out.debug_set().entries(enabled).finish()
    }
}

static TABLES: tables::Tables = <Opcode as tables::Module>::TABLES;

// @tables
