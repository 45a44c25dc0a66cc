//! Answers from the rows of classes.
//!
//! Odd types are too varied for a processor to predict, so the rows take the same instructions for all of them.

use super::constants::*;
use super::query::{Action, Query, Step};
use super::tables::{bits_of, Root, Tables};
use super::types::Type;

/// An answer of the rows. Its new type is the constant, with masked parts of two of the query's types.
pub struct Ending {
    pub constant: u64,
    pub element_mask: u64,
    pub count_mask: u32,
    pub action: Action,
    pub type_index: u8,
    pub element_source: u8,
    pub count_source: u8,
}

impl Tables {
    #[inline(always)]
    fn next_row(&self, row: usize, column: u8) -> Option<usize> {
        Some((*self.class_cells.get(row + usize::from(column))?).into())
    }

    /// The row that comes after `row`, for a type that has no bits outside `CLASSED_TYPE`.
    #[inline(always)]
    fn follow_type(&self, row: usize, map: u16, bits: u64) -> Option<usize> {
        let count_key =
            (bits & COUNT_KEY_MASK).wrapping_mul(COUNT_KEY_MULTIPLIER) >> COUNT_KEY_SHIFT;
        let element_key = (bits & ELEMENT_KEY_MASK) >> ELEMENT_KEY_SHIFT;
        let count_row = usize::from(*self.count_rows.get(count_key as usize)?);
        let element_column = usize::from(*self.element_columns.get(element_key as usize)?);
        let class = usize::from(*self.classes.get(count_row + element_column)?);
        self.next_row(row, *self.type_maps.get(usize::from(map) + class)?)
    }

    /// Goes through the rows for the third type and for the access, which few opcodes have. The rows cover only accesses of
    /// the query's first type.
    #[inline(always)]
    fn follow_rest<Opcode>(
        &self,
        mut row: usize,
        root: &Root,
        query: &Query<Opcode>,
    ) -> Option<usize> {
        if root.flags & HAS_THIRD_TYPE != 0 {
            let third = Some(bits_of(query.types[2])).filter(|bits| bits & !CLASSED_TYPE == 0)?;
            row = self.follow_type(row, root.maps[2], third)?;
        }
        if root.flags & READS_MEMORY == 0 {
            return Some(row);
        }
        let (accessed, access) = query.memory_words();
        let (align_log2, ordering) = (access as u8, (access >> 8) as u8);
        if accessed != bits_of(query.types[0]) || align_log2 >= CLASSED_ALIGNMENTS {
            return None;
        }
        let access =
            usize::from(align_log2) + usize::from(CLASSED_ALIGNMENTS) * usize::from(ordering);
        self.next_row(
            row,
            *self.access_maps.get(usize::from(root.maps[3]) + access)?,
        )
    }

    /// The cell of the last row.
    #[inline(always)]
    fn class_cell<Opcode>(&self, root: &Root, query: &Query<Opcode>) -> Option<usize> {
        let (first, second) = (bits_of(query.types[0]), bits_of(query.types[1]));
        if (first | second) & !CLASSED_TYPE != 0 {
            return None;
        }
        let row = self.follow_type(root.class_row.into(), root.maps[0], first)?;
        let row = self.follow_type(row, root.maps[1], second)?;
        if root.flags & (HAS_THIRD_TYPE | READS_MEMORY) == 0 {
            return Some(row);
        }
        self.follow_rest(row, root, query)
    }

    /// The step, or else the link at which the graph takes over.
    #[inline(always)]
    pub(super) fn class_answer<Opcode>(
        &self,
        root: &Root,
        query: &Query<Opcode>,
    ) -> Result<Step, i32> {
        let cell = self
            .class_cell(root, query)
            .filter(|&cell| cell != 0)
            .ok_or(root.link)?;
        if cell & 1 == 0 {
            return Err(*self.unfinished_links.get(cell / 2).unwrap_or(&root.link));
        }
        let ending = self.endings.get(cell / 2).ok_or(root.link)?;
        let type_at = |index: u8| {
            query
                .types
                .get(usize::from(index))
                .copied()
                .ok_or(root.link)
        };
        let element = bits_of(type_at(ending.element_source)?) & ending.element_mask;
        let count = bits_of(type_at(ending.count_source)?) & u64::from(ending.count_mask);
        let step = Step {
            action: ending.action,
            type_index: ending.type_index,
            new_type: Type::trusting(ending.constant | element | count),
        };
        Ok(step.keeping_kind_of(type_at(step.type_index)?))
    }
}
