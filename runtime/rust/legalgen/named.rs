//! Enums whose variants a description names: opcodes, features, registers and their classes.

/// Lets generic code work with the opcodes, features or registers of any module.
pub trait Named: Copy + 'static {
    /// Every variant, in the description's order.
    const ALL: &'static [Self];

    /// The variant's position in [`Self::ALL`].
    fn index(self) -> usize;

    /// The variant's name, as the description spells it.
    fn name(self) -> &'static str;

    /// Finds the variant with exactly this name.
    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|each| each.name() == name)
    }
}

/// Defines an enum, and implements [`Named`] and `Display` for it.
macro_rules! named_enum {
    ($(#[$attribute:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$attribute])*
        #[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl Named for $name {
            const ALL: &'static [Self] = &[$($name::$variant),*];

            #[inline]
            fn index(self) -> usize {
                self as usize
            }

            fn name(self) -> &'static str {
                const NAMES: &[&str] = &[$($text),*];
                NAMES[self.index()]
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                out.pad(self.name())
            }
        }
    };
}

pub(crate) use named_enum;
