//! Answers for small types: those of under 256 lanes of under 512 bits, in address space 0 if they are pointers.
//!
//! Such types are too varied for a processor to predict, so the lookup takes the same steps for all of them.

use super::query::{Action, Memory, Query, Step};
use super::tables::{bits_of, Root, Tables, READS_MEMORY};
use super::types::{Kind, Type, KIND_SHIFT, SCALABLE, SIZE_SHIFT};

/// The bits that a small type may have.
const SMALL: u64 = 0xff | SCALABLE | (7 << KIND_SHIFT) | (0x1ff << SIZE_SHIFT);
/// In place of a column: the rows do not cover the class, perhaps because the type is missing.
const NO_COLUMN: usize = 0x80;

/// Where a way through the rows ends.
pub struct Ending {
    /// The parts of the new type that are the same for every query.
    pub constant: u64,
    /// A mask of the parts that the old type gives.
    pub kept: u64,
    /// Where the graph takes over.
    pub link: i32,
    /// `None` if it must.
    pub action: Option<Action>,
    pub type_index: u8,
    /// Whether the new type's lanes, or its bits, are then rounded up to a power of two.
    pub rounds_lanes: bool,
    pub rounds_bits: bool,
}

impl Ending {
    /// The part of the work that few queries need.
    #[inline(never)]
    fn adjust(&self, mut step: Step, old_type: Option<Type>) -> Step {
        if self.rounds_lanes {
            step.new_type = step
                .new_type
                .and_then(|new| new.with_count(new.count().next_power_of_two()));
        }
        if self.rounds_bits {
            step.new_type = step.new_type.and_then(|new| {
                new.with_element(Type::element_of(
                    new.kind(),
                    new.element_size().next_power_of_two(),
                    0,
                )?)
            });
        }
        old_type.map_or(step, |old_type| step.keeping_kind_of(old_type))
    }
}

impl Tables {
    #[inline(always)]
    fn columns_of(&self, map: u16, small: u64) -> [usize; 3] {
        let column = |class: u8| self.columns[usize::from(map) + usize::from(class)].into();
        let size = ((small & 0xff) * (small >> SIZE_SHIFT)) as usize;
        let last_size = self.size_classes.len().checked_sub(1);
        [
            column(self.count_classes[(small | (small >> 8)) as usize % 512]),
            column(self.element_classes[(small >> KIND_SHIFT) as usize % 4096]),
            last_size.map_or(0, |last| column(self.size_classes[size.min(last)])),
        ]
    }

    #[inline(always)]
    fn follow_rows(&self, row: usize, columns: [usize; 3]) -> usize {
        let used = &columns[..if self.size_classes.is_empty() { 2 } else { 3 }];
        used.iter().fold(row, |row, column| {
            row - usize::from(self.small_cells[row + column])
        })
    }

    /// The step, or else the link at which the graph takes over.
    #[inline(always)]
    pub(super) fn small_answer<Opcode>(
        &self,
        root: &Root,
        query: &Query<Opcode>,
    ) -> Result<Step, i32> {
        let (first, second) = (bits_of(query.types[0]), bits_of(query.types[1]));
        if (first | second) & !SMALL != 0 {
            return Err(root.link);
        }
        let (a, b) = (
            self.columns_of(root.maps[0], first),
            self.columns_of(root.maps[1], second),
        );
        if (a[0] | a[1] | a[2] | b[0] | b[1] | b[2]) & NO_COLUMN != 0 {
            return Err(root.link);
        }

        let mut row = self.follow_rows(self.follow_rows(root.small_row.into(), a), b);
        if root.flags & READS_MEMORY != 0 {
            let has_first_type =
                |memory: &Memory| root.type_count > 0 && memory.accessed.to_bits() == first;
            let memory = query.memory.filter(has_first_type).ok_or(root.link)?;
            let access =
                self.access_classes[8 * usize::from(memory.align_log2) + memory.ordering as usize];
            let column = self.columns[usize::from(root.maps[1]) + usize::from(access)];
            row -= usize::from(self.small_cells[row + usize::from(column)]);
        }
        let ending = &self.endings[row];
        let action = ending.action.ok_or(ending.link)?;
        let old_type = query.types[usize::from(ending.type_index) % 2];
        let new_type = Type::trusting(ending.constant | (bits_of(old_type) & ending.kept));
        let step = Step {
            action,
            type_index: ending.type_index,
            new_type,
        };
        let kind = (bits_of(old_type) >> KIND_SHIFT) % 8;
        let has_kind = (Kind::Integer as u64..Kind::Pointer as u64).contains(&kind);
        Ok(if ending.rounds_lanes || ending.rounds_bits || has_kind {
            ending.adjust(step, old_type)
        } else {
            step
        })
    }
}
