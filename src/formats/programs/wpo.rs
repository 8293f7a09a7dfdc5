//! WeavePoint's `.wpo`.
//!
//! | Bytes | Hold |
//! |---|---|
//! | 24 | the header: 123, the version, the kind of plan, and the loom |
//! | lists | threading, warp colours, weft colours; then a liftplan, or tie-up and treadling |
//! | 66 | not needed |
//! | 1 + 3 each | the palette |
//!
//! A list opens with its length, in two bytes. The sizes in the header may be padding.

use crate::{
    draft::{BySet, Draft, Length, Plan, Rgb, Sequence, Shed, ThreadSet, Unit},
    formats::{NativeFault, NativeFormat, Opened, ReadError, wif},
    weave::Size,
};

const LIFTPLAN: u8 = 100;
const ONE_TREADLE_A_PICK: u8 = 101;
const SEVERAL_TREADLES_A_PICK: u8 = 102;
const HEADER_BYTES: usize = 24;
const BYTES_BEFORE_PALETTE: usize = 66;
const CUT_SHORT: ReadError = ReadError::Native(NativeFormat::WeavePoint, NativeFault::CutShort);
const NO_THREADS: ReadError = ReadError::Native(NativeFormat::WeavePoint, NativeFault::NoThreading);

pub fn is_wpo(bytes: &[u8]) -> bool {
    let is_binary = bytes.iter().take(HEADER_BYTES + 1).any(|byte| *byte == 0);
    is_binary
        && matches!(
            bytes,
            [123, 1..=255, LIFTPLAN..=SEVERAL_TREADLES_A_PICK, ..]
        )
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take(&mut self, bytes: usize) -> Result<&'a [u8], ReadError> {
        self.0.split_off(..bytes).ok_or(CUT_SHORT)
    }

    fn length(&mut self) -> Result<usize, ReadError> {
        let bytes = self.take(2)?;
        Ok(usize::from(u16::from_be_bytes([bytes[0], bytes[1]])))
    }

    fn list(&mut self) -> Result<&'a [u8], ReadError> {
        let length = self.length()?;
        self.take(length)
    }

    /// Steps that each have one number, or 0 for none.
    fn numbers(&mut self, choices: usize) -> Result<Sequence, ReadError> {
        let numbers = self.list()?;
        let highest = numbers.iter().copied().max().ok_or(NO_THREADS)?;
        let choices = choices.max(highest.into());
        Size::new(choices, numbers.len())?;
        let marks = numbers
            .iter()
            .map(|number| usize::from(*number).checked_sub(1));
        Ok(Sequence::from_marks(choices, marks))
    }

    /// Steps that each have a bit for every choice, the first in the lowest bit of the first byte.
    fn masks(&mut self, steps: usize, choices: usize) -> Result<Sequence, ReadError> {
        Size::new(choices, steps)?;
        let bytes = choices.div_ceil(8);
        let masks = self.take(steps * bytes)?.chunks_exact(bytes);
        let marks =
            |mask: &'a [u8]| (0..8 * bytes).filter(|bit| mask[bit / 8] >> (bit % 8) & 1 == 1);
        let padded = Sequence::from_marks(8 * bytes, masks.map(marks));
        Ok(padded.resized(steps, choices.max(padded.choices_needed())))
    }

    fn mask_list(&mut self, choices: usize) -> Result<Sequence, ReadError> {
        let steps = self.length()?;
        self.masks(steps, choices)
    }

    fn palette(&mut self, version: u8) -> Result<Vec<Rgb>, ReadError> {
        let highest = if version < 4 { 63 } else { 255 };
        let level = |level: u8| ((u32::from(level) * 255 + highest / 2) / highest).min(255) as u8;
        self.take(BYTES_BEFORE_PALETTE)?;
        let count = usize::from(self.take(1)?[0]);
        let (colours, _) = self.take(3 * count)?.as_chunks();
        Ok(colours
            .iter()
            .map(|colour| Rgb(colour.map(level)))
            .collect())
    }
}

/// The threads that have been given a colour. The list is padded with copies of its last.
fn painted(colours: &[u8]) -> usize {
    let last_painted = colours
        .iter()
        .rposition(|colour| Some(colour) != colours.last());
    last_painted.map_or(0, |thread| thread + 1)
}

pub fn read(bytes: &[u8]) -> Result<Opened, ReadError> {
    let mut reader = Reader(bytes);
    let header = reader.take(HEADER_BYTES)?;
    let version = header[1];
    let kind = header[2];
    let shafts = usize::from(header[4]);
    let treadles = usize::from(header[5]);
    let shed = if header[7] == 0 {
        Shed::Rising
    } else {
        Shed::Sinking
    };
    let threads_an_inch = BySet {
        warp: header[9],
        weft: header[10],
    };

    let threading = reader.numbers(shafts.max(1))?;
    let colours = BySet {
        warp: reader.list()?,
        weft: reader.list()?,
    };
    let tie_up = (kind != LIFTPLAN)
        .then(|| reader.masks(treadles, shafts))
        .transpose()?;
    let treadling = match kind {
        LIFTPLAN => reader.mask_list(shafts)?,
        ONE_TREADLE_A_PICK => reader.numbers(treadles)?,
        _ => reader.mask_list(treadles)?,
    };
    let palette = reader.palette(version)?;
    let ends = threading.steps().max(painted(colours.warp));
    let picks = treadling.steps().max(painted(colours.weft));
    Size::new(ends, picks)?;
    let threading = threading.resized(ends, threading.choices());
    let treadling = treadling.resized(picks, treadling.choices());

    let plan = Plan::padded(&threading, tie_up.as_ref(), &treadling)?;
    let mut draft = Draft::from_plan(plan, shed);
    let mut warnings = Vec::new();
    for set in ThreadSet::BOTH {
        let spacing = Length::new(1.0 / f64::from(threads_an_inch[set]), Unit::Inches);
        let thread = |index: usize| {
            let colour = colours[set].get(index).or(colours[set].last());
            (
                colour.map_or(usize::MAX, |colour| usize::from(*colour)),
                spacing,
            )
        };
        let count = set.threads_in(draft.size());
        draft.threads[set] = super::threads(set, count, &palette, thread, &mut warnings);
    }
    draft.metadata.unit = Unit::Inches;
    wif::keep_palette(&mut draft, &palette);
    Ok(Opened { draft, warnings })
}
