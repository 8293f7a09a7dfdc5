//! The catalogue as text, a weave a line, written without making patterns.
//!
//! Weaves come in runs that differ in the last row alone. So the rows above are spelled once for a
//! run, and each line is two copies of a fixed length: those rows, and the last row from a table.

use super::{MAX_NUMBERED_SIDE as SIDE, Search};

/// Room for the longest line, rounded up to whole vector registers.
const LINE_ROOM: usize = 80;
const ROW_ROOM: usize = 16;
/// Text is handed over once there is this much, which still fits the processor's cache.
const BATCH_BYTES: usize = 1 << 16;
const NODES_A_BATCH: usize = 1024;

pub struct Lines {
    search: Search,
    /// Each row's digits, followed by line feeds.
    row_texts: Vec<[u8; ROW_ROOM]>,
    text: Vec<u8>,
    lines_left: usize,
}

impl Lines {
    /// At most `limit` matches of a search that goes forwards and has not begun.
    pub fn new(search: Search, limit: usize) -> Self {
        let ends = search.packing.size.ends();
        let row_text = |row: u8| {
            std::array::from_fn(|end| match ends.checked_sub(end + 1) {
                Some(bit) => b'0' + (row >> bit & 1),
                None => b'\n',
            })
        };
        Self {
            search,
            row_texts: (0..=u8::MAX).map(row_text).collect(),
            text: vec![0; BATCH_BYTES + (LINE_ROOM << SIDE) + LINE_ROOM],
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
        let row_length = size.ends() + 1;
        let line_length = row_length * size.picks();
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
            let start = self.line_start(siblings.prefix);
            let text = &mut self.text[..];
            siblings.last_rows.for_each(|row| {
                text[length..][..LINE_ROOM].copy_from_slice(&start);
                length += line_length;
                text[length - row_length..][..ROW_ROOM]
                    .copy_from_slice(&self.row_texts[row as usize]);
            });
        }
        length = length.min(most_bytes);
        self.lines_left -= length / line_length;
        (length > 0 || !is_finished).then(|| &self.text[..length])
    }

    /// All rows of a code but the last, each followed by a slash.
    fn line_start(&self, code: u64) -> [u8; LINE_ROOM] {
        let packing = &self.search.packing;
        let ends = packing.size.ends();
        let mut line = [0; LINE_ROOM];
        let rows = packing.rows(code);
        for (pick, &row) in rows[..packing.size.picks() - 1].iter().enumerate() {
            let room = &mut line[pick * (ends + 1)..];
            room[..ROW_ROOM].copy_from_slice(&self.row_texts[usize::from(row)]);
            room[ends] = b'/';
        }
        line
    }
}
