//! Parses types and queries in the notation of case files.

use core::fmt;

use super::constants::{NEEDS_MEMORY, READS_IMMEDIATES};
use super::format::{prefix_of, ORDERINGS};
use super::query::{AtomicOrdering, Memory, Query};
use super::search::LARGEST_VALUE;
use super::tables::{Module, Tables};
use super::types::{Kind, Type};

/// What the parser expected at the point where it failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// One of the module's opcodes.
    Opcode,
    /// A type that exists.
    Type,
    /// A memory operand.
    Memory,
    /// One immediate for each of the opcode's immediate operands.
    Immediate,
    /// The end of the text.
    End,
}

/// The reason why a text is not a valid query or type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    /// What was expected.
    pub kind: ParseErrorKind,
    /// The position of the error, in bytes from the start of the text.
    pub offset: usize,
}

impl fmt::Display for ParseError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expected = match self.kind {
            ParseErrorKind::Opcode => "an opcode of this target",
            ParseErrorKind::Type => "a type that exists, such as s32, p0 or v4s32",
            ParseErrorKind::Memory => "a memory operand such as mem(s32,32,acquire)",
            ParseErrorKind::Immediate => "one imm(N) for each immediate operand",
            ParseErrorKind::End => "the end of the text",
        };
        write!(out, "at byte {}: expected {expected}", self.offset)
    }
}

impl core::error::Error for ParseError {}

/// A cursor in the text. Each method advances it past what the method reads.
struct Reader<'a> {
    tables: &'a Tables,
    features: &'a [bool],
    text: &'a [u8],
    offset: usize,
}

impl<'a> Reader<'a> {
    fn take_while(&mut self, fits: impl Fn(&u8) -> bool) -> &'a [u8] {
        let rest = &self.text[self.offset..];
        let length = rest.iter().take_while(|byte| fits(byte)).count();
        self.offset += length;
        &rest[..length]
    }

    fn skip_spaces(&mut self) {
        self.take_while(|byte| matches!(byte, b' ' | b'\t'..=b'\r'));
    }

    fn word(&mut self) -> &'a [u8] {
        self.take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.'))
    }

    /// Reads a token in any letter case.
    fn take(&mut self, token: &str) -> bool {
        let next = self.text[self.offset..].get(..token.len());
        let is_there = next.is_some_and(|next| next.eq_ignore_ascii_case(token.as_bytes()));
        self.offset += if is_there { token.len() } else { 0 };
        is_there
    }

    /// Reads a token, and skips the spaces around it.
    fn token(&mut self, token: &str) -> Option<()> {
        self.skip_spaces();
        self.take(token).then(|| self.skip_spaces())
    }

    fn number<Number: core::str::FromStr>(&mut self) -> Option<Number> {
        core::str::from_utf8(self.take_while(u8::is_ascii_digit))
            .ok()?
            .parse()
            .ok()
    }

    /// Runs `read`, and turns its failure into an error at the position where it started.
    fn expect<T>(
        &mut self,
        kind: ParseErrorKind,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Result<T, ParseError> {
        self.skip_spaces();
        let offset = self.offset;
        read(self).ok_or(ParseError { kind, offset })
    }

    fn element(&mut self) -> Option<Type> {
        let kind = Kind::ALL
            .into_iter()
            .find(|&kind| self.take(prefix_of(kind)))?;
        let number = self.number()?;
        match kind {
            Kind::Pointer if self.take(":") => Type::pointer(number, self.number()?),
            Kind::Pointer => self.tables.pointer(self.features, number),
            Kind::Ieee => Type::float(number),
            _ => Type::element_of(kind, number, 0),
        }
    }

    /// Reads a type such as `v4s32`, or `<4 x s32>` as LLVM spells it.
    fn any_type(&mut self) -> Option<Type> {
        let is_bracketed = self.token("<").is_some();
        let is_scalable = self.take(if is_bracketed { "vscale" } else { "nxv" });
        if is_bracketed && is_scalable {
            self.token("x")?;
        }
        let is_vector = is_bracketed || is_scalable || self.take("v");
        let lanes = if is_vector {
            self.number().filter(|&lanes| is_scalable || lanes > 1)?
        } else {
            1
        };
        if is_bracketed {
            self.token("x")?;
        }
        let element = self.element()?;
        if is_bracketed {
            self.token(">")
        } else {
            self.word().is_empty().then_some(())
        }?;
        if is_scalable {
            Type::scalable_vector(lanes, element)
        } else {
            Type::vector(lanes, element)
        }
    }

    /// Reads a comma and an ordering. Returns `NotAtomic` if there is no comma.
    fn ordering(&mut self) -> Option<AtomicOrdering> {
        if self.token(",").is_none() {
            return Some(AtomicOrdering::NotAtomic);
        }
        ORDERINGS
            .into_iter()
            .find(|(_, name)| self.take(name))
            .map(|(ordering, _)| ordering)
    }

    /// Reads the part of a memory operand after `mem`. No rule can read the failure ordering, so it
    /// is dropped.
    fn memory(&mut self) -> Option<Memory> {
        self.token("(")?;
        let accessed = self.any_type()?;
        self.token(",")?;
        let memory = Memory::new(accessed, self.number()?)?.with_ordering(self.ordering()?);
        self.ordering()?;
        self.token(")").map(|()| memory)
    }

    /// Reads the part of an immediate after `imm`: a decimal or hexadecimal number in parentheses.
    fn immediate(&mut self) -> Option<i64> {
        self.token("(")?;
        let is_negative = !self.take("+") && self.take("-");
        let radix = if self.take("0x") { 16 } else { 10 };
        let digits = core::str::from_utf8(self.take_while(u8::is_ascii_hexdigit)).ok()?;
        let magnitude = i64::from_str_radix(digits, radix).ok()?;
        self.token(")").filter(|()| magnitude <= LARGEST_VALUE)?;
        Some(if is_negative { -magnitude } else { magnitude })
    }

    /// Reads an opcode's name. An exact match is preferred to a match in another letter case.
    fn opcode<Opcode: Module>(&mut self) -> Option<Opcode> {
        let word = core::str::from_utf8(self.word()).ok()?;
        let names = Opcode::ALL
            .iter()
            .map(|&opcode| (opcode.name(), opcode))
            .chain(Opcode::NEWER_NAMES.iter().copied());
        let mut alike = names.filter(|(name, _)| name.eq_ignore_ascii_case(word));
        alike
            .clone()
            .find(|&(name, _)| name == word)
            .or_else(|| alike.next())
            .map(|(_, opcode)| opcode)
    }

    /// Whether the query ends here: at the end of the text, before an answer, or at a comment.
    fn is_at_query_end(&mut self) -> bool {
        self.skip_spaces();
        let rest = &self.text[self.offset..];
        let marks = ["->", "\u{2192}", "#"];
        rest.is_empty() || marks.iter().any(|mark| rest.starts_with(mark.as_bytes()))
    }

    fn end(&mut self) -> Option<()> {
        (self.offset == self.text.len()).then_some(())
    }
}

impl Tables {
    pub fn parse_type(&self, features: &[bool], text: &str) -> Result<Type, ParseError> {
        let mut reader = Reader {
            tables: self,
            features,
            text: text.as_bytes(),
            offset: 0,
        };
        let found = reader.expect(ParseErrorKind::Type, Reader::any_type)?;
        reader
            .expect(ParseErrorKind::End, Reader::end)
            .map(|()| found)
    }

    pub fn parse_query<Opcode: Module>(
        &self,
        features: &[bool],
        text: &str,
    ) -> Result<Query<Opcode>, ParseError> {
        let mut reader = Reader {
            tables: self,
            features,
            text: text.as_bytes(),
            offset: 0,
        };
        let mut query = Query::new(
            reader.expect(ParseErrorKind::Opcode, Reader::opcode::<Opcode>)?,
            [],
        );
        let (info, root) = (
            &self.opcodes[query.opcode.index()],
            self.root(features, query.opcode.index()),
        );
        let mut types = query.types.iter_mut().take(root.type_count.into());
        let mut count = 0;
        while !reader.is_at_query_end() {
            if reader.take("mem") {
                let memory = reader.expect(ParseErrorKind::Memory, Reader::memory)?;
                query.memory = query.memory.or(info.has_memory.then_some(memory));
            } else if reader.take("imm") {
                let value = reader.expect(ParseErrorKind::Immediate, Reader::immediate)?;
                if let Some(place) = query.immediates.get_mut(count) {
                    *place = value;
                }
                count += 1;
            } else {
                let place = reader.expect(ParseErrorKind::End, |_| types.next())?;
                *place = Some(reader.expect(ParseErrorKind::Type, Reader::any_type)?);
            }
        }

        if types.next().is_some() {
            reader.expect(ParseErrorKind::Type, |_| None::<()>)?;
        }
        if root.flags & NEEDS_MEMORY != 0 {
            reader.expect(ParseErrorKind::Memory, |_| query.memory)?;
        }
        if count > 0 || root.flags & READS_IMMEDIATES != 0 {
            let declared = usize::from(info.immediate_count);
            let fits = count == declared || (info.has_variadic_immediate && count + 1 >= declared);
            reader.expect(ParseErrorKind::Immediate, |_| fits.then_some(()))?;
        }
        Ok(query)
    }
}
