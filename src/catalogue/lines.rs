//! The catalogue as text, a weave a line, written without making patterns.
//!
//! Weaves come in runs that differ in the last row alone. So the rows above are spelled once for a
//! run, and each line is two copies of a fixed length: those rows, and the last row from a table.

use super::{MAX_NUMBERED_SIDE as SIDE, Search, row_set::RowSet};

/// Room for the longest line, rounded up to whole vector registers.
const LINE_ROOM: usize = 80;
const ROW_ROOM: usize = 16;
/// Text is handed over once there is this much, which still fits the processor's nearest cache.
const BATCH_BYTES: usize = 1 << 14;
const NODES_A_BATCH: usize = 1024;

pub struct Lines {
    search: Search,
    /// Each row's digits, followed by line feeds.
    row_texts: Box<[[u8; ROW_ROOM]; 1 << SIDE]>,
    text: Vec<u8>,
    /// The rows above the last, each followed by a slash.
    line_start: [u8; LINE_ROOM],
    /// The code that `line_start` spells.
    spelled: Option<u64>,
    lines_left: usize,
}

impl Lines {
    /// At most `limit` matches of a search that goes forwards and has not begun.
    pub fn new(search: Search, limit: usize) -> Self {
        let ends = search.packing.size.ends();
        let row_text = |row: usize| {
            std::array::from_fn(|end| match ends.checked_sub(end + 1) {
                Some(bit) => b'0' + (row >> bit & 1) as u8,
                None => b'\n',
            })
        };
        Self {
            search,
            row_texts: Box::new(std::array::from_fn(row_text)),
            text: vec![0; BATCH_BYTES + (LINE_ROOM << SIDE) + LINE_ROOM],
            line_start: [0; LINE_ROOM],
            spelled: None,
            lines_left: limit,
        }
    }

    /// How many more lines the limit allows.
    pub fn lines_left(&self) -> usize {
        self.lines_left
    }

    /// The next whole lines, which are none while matches are rare. `None` at the end.
    pub fn next_batch(&mut self) -> Option<&[u8]> {
        let size = self.search.packing.size;
        let line_length = (size.ends() + 1) * size.picks();
        let most_bytes = self.lines_left.saturating_mul(line_length);
        let mut length = 0;
        let mut is_finished = most_bytes == 0;
        for _ in 0..NODES_A_BATCH {
            if length >= most_bytes.min(BATCH_BYTES) {
                break;
            }
            let Some(siblings) = self.search.next_siblings() else {
                is_finished = true;
                break;
            };
            if siblings.last_rows.is_empty() {
                continue;
            }
            self.spell_start(siblings.prefix);
            // A copy of a fixed length is a few instructions, and the shorter the fewer.
            length += match line_length {
                ..=48 => self.write_run::<48>(siblings.last_rows, length),
                _ => self.write_run::<LINE_ROOM>(siblings.last_rows, length),
            };
        }
        length = length.min(most_bytes);
        self.lines_left -= length / line_length;
        (length > 0 || !is_finished).then(|| &self.text[..length])
    }

    /// Writes a line for each last row from a place in the text on, and returns their length.
    #[inline(always)]
    fn write_run<const START: usize>(&mut self, last_rows: RowSet, place: usize) -> usize {
        let size = self.search.packing.size;
        let row_length = size.ends() + 1;
        let start_length = row_length * (size.picks() - 1);
        let start: [u8; START] = std::array::from_fn(|index| self.line_start[index]);
        let row_texts = &*self.row_texts;
        let text = &mut self.text[place..];
        let mut length = 0;
        last_rows.for_each(|row| {
            // Both copies run past their ends, and the next one overwrites that.
            let line = &mut text[length..length + LINE_ROOM];
            line[..START].copy_from_slice(&start);
            line[start_length..][..ROW_ROOM].copy_from_slice(&row_texts[usize::from(row as u8)]);
            length += start_length + row_length;
        });
        length
    }

    /// Spells again those rows above the last that differ from the run before: mostly just one.
    #[inline(always)]
    fn spell_start(&mut self, code: u64) {
        let packing = &self.search.packing;
        let (ends, picks) = packing.size.into();
        let highest_change = self
            .spelled
            .map(|before| ((before ^ code) | 1).ilog2() as usize);
        let first_changed = highest_change.map_or(0, |bit| picks - 1 - bit / ends);
        for pick in first_changed..picks - 1 {
            let row = (code >> ((picks - 1 - pick) * ends)) as u8 & packing.full;
            let room = &mut self.line_start[pick * (ends + 1)..];
            room[..ROW_ROOM].copy_from_slice(&self.row_texts[usize::from(row)]);
            room[ends] = b'/';
        }
        self.spelled = Some(code);
    }
}
