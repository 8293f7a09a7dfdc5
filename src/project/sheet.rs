//! The sums of a project.
//!
//! A size on the loom is the finished size divided by what is left after each loss:
//! 10 in at 20% needs 10 / 0.8 = 12.5 in. Shrinkage makes the cloth on the loom larger than the
//! finished piece, and take-up makes the yarn longer than that cloth.

use super::{
    Material, SettRange, Sleying, Structure, Winding,
    threads::{self, Threads},
    units::INCH,
};
use crate::{
    draft::{BySet, Draft, Measurement, Plan, ProjectSettings, ThreadSet, Unit, Width},
    weave::Size,
};

/// A draft with more ends than this is the whole warp, and not a repeat.
const MOST_ENDS_IN_A_REPEAT: usize = 64;
const USUAL_WIDTH: Measurement = Measurement::inches(20);
const USUAL_DENT: f64 = INCH / 10.0;
pub(super) const MOST_ENDS: u64 = Size::MAX_SIDE as u64;
pub(super) const MOST_PIECES: u32 = 1000;

/// Lengths are in millimetres.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub settings: ProjectSettings,
    pub materials: Vec<Material>,
    pub threads: BySet<Threads>,
    /// The width that the settings ask for, or that the draft suggests.
    pub width: Width,
    /// The ends of that width, before any rounding or limit.
    pub wanted_ends: u64,
    /// The threads in one repeat of the threading and of the treadling.
    pub repeat: BySet<u64>,
    /// The ends of a wide draft whose threading does not repeat, as when it has selvedges.
    pub drafted_width: Option<u64>,
    /// Those that follow the draft: all but the floating selvedges.
    pub pattern_ends: u64,
    /// `None` for a weave that no loom with shafts can weave.
    pub heddles: Option<Heddles>,
    pub suggested_sett: SettRange,
}

/// What is needed of one material, or of all, in one set.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Quantity {
    pub threads: u64,
    pub length: f64,
    pub grams: f64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heddles {
    pub on_shaft: Vec<u64>,
    /// Ends that the draft puts on no shaft. They are wound all the same.
    pub unthreaded: u64,
}

impl Sheet {
    pub fn new(draft: &Draft, structure: &Structure) -> Self {
        let mut settings = draft.metadata.project;
        settings.pieces = settings.pieces.clamp(1, MOST_PIECES);
        let (materials, threads) = threads::read(draft);
        let width = settings.width.unwrap_or(match draft.size().ends() {
            ..=MOST_ENDS_IN_A_REPEAT => Width::Finished(USUAL_WIDTH),
            ends => Width::Ends(ends as u32),
        });
        let wanted_ends = match width {
            Width::Ends(ends) => ends.into(),
            Width::Finished(width) => {
                let in_reed = width.millimetres() / width_left(&settings);
                threads.warp.filling(in_reed)
            }
        };
        let repeat = BySet::from_fn(|set| match draft.unfinished_repeat(set) {
            Some(repeat) => repeat.length as u64,
            None => structure.repeat[set] as u64,
        });
        let multiple = if settings.has_whole_repeats {
            repeat.warp
        } else {
            1
        };
        let multiples = (wanted_ends + multiple / 2) / multiple;
        let pattern_ends = multiple * multiples.clamp(1, MOST_ENDS / multiple);
        let diameters = BySet::from_fn(|set| threads[set].mean_diameter(&materials));
        let plan = structure.plan.as_ref().ok();
        let drafted = draft.size().ends();
        let is_whole_width = drafted > MOST_ENDS_IN_A_REPEAT && repeat.warp == drafted as u64;
        Self {
            heddles: plan.map(|plan| Heddles::of(plan, repeat.warp, pattern_ends)),
            suggested_sett: SettRange::new(diameters, structure.passages),
            drafted_width: is_whole_width.then_some(repeat.warp),
            settings,
            materials,
            threads,
            width,
            wanted_ends,
            repeat,
            pattern_ends,
        }
    }

    /// Whether the width asks for more ends than a warp can have.
    pub fn is_cut_short(&self) -> bool {
        self.wanted_ends > MOST_ENDS
    }

    /// The floating selvedges, each as a copy of the end beside it.
    fn selvedges(&self) -> impl Iterator<Item = u64> {
        let count = 2 * usize::from(self.settings.has_floating_selvedges);
        [0, self.pattern_ends - 1].into_iter().take(count)
    }

    /// All that are wound.
    pub fn ends(&self) -> u64 {
        self.pattern_ends + self.selvedges().count() as u64
    }

    /// The material of an end, counted from 0 with the floating selvedges.
    pub fn material_in_reed(&self, end: u64) -> usize {
        let before = u64::from(self.settings.has_floating_selvedges);
        let end = end.saturating_sub(before).min(self.pattern_ends - 1);
        self.threads.warp.material(end)
    }

    pub fn reed_width(&self) -> f64 {
        let warp = &self.threads.warp;
        let selvedges = self
            .selvedges()
            .map(|end| warp.room(end + 1) - warp.room(end));
        warp.room(self.pattern_ends) + selvedges.sum::<f64>()
    }

    pub fn finished_width(&self) -> f64 {
        self.reed_width() * width_left(&self.settings)
    }

    /// The cloth of one piece on the loom, with its hems.
    pub fn woven_length(&self) -> f64 {
        let settings = &self.settings;
        let finished = settings.length.millimetres() + 2.0 * settings.hem.millimetres();
        finished / settings.shrinkage.warp.remainder()
    }

    pub fn warp_length(&self) -> f64 {
        let settings = &self.settings;
        let woven = self.woven_length() / settings.take_up.warp.remainder();
        let piece = woven + 2.0 * settings.fringe.millimetres();
        f64::from(settings.pieces) * piece + settings.loom_waste.millimetres()
    }

    pub fn picks_in_piece(&self) -> u64 {
        self.threads.weft.filling(self.woven_length()).max(1)
    }

    pub fn picks(&self) -> u64 {
        u64::from(self.settings.pieces) * self.picks_in_piece()
    }

    /// The yarn in one end or one pick.
    pub fn thread_length(&self, set: ThreadSet) -> f64 {
        match set {
            ThreadSet::Warp => self.warp_length(),
            ThreadSet::Weft => self.reed_width() / self.settings.take_up.weft.remainder(),
        }
    }

    /// For each material.
    pub fn quantities(&self, set: ThreadSet) -> Vec<Quantity> {
        let threads = &self.threads[set];
        let count = match set {
            ThreadSet::Warp => self.pattern_ends,
            ThreadSet::Weft => self.picks(),
        };
        let mut tally = threads.tally(count, self.materials.len());
        for end in self.selvedges().filter(|_| set == ThreadSet::Warp) {
            tally[threads.material(end)] += 1;
        }
        let each = self.thread_length(set);
        let quantity = |(threads, material): (u64, &Material)| Quantity {
            threads,
            length: threads as f64 * each,
            grams: material.count.grams(threads as f64 * each),
        };
        let tallied = tally.into_iter().zip(&self.materials);
        tallied.map(quantity).collect()
    }

    /// The width of one dent of the reed.
    pub fn dent(&self) -> f64 {
        let own = self.settings.dent.map(|dent| dent.value(Unit::Millimetres));
        own.filter(|dent| *dent > 0.0).unwrap_or(USUAL_DENT)
    }

    /// For the mean sett, where ends are spaced unevenly.
    pub fn sleying(&self) -> Sleying {
        Sleying::new(self.dent() / self.threads.warp.mean_spacing())
    }

    /// With the floating selvedges left out.
    pub fn winding(&self) -> Winding {
        let ends = (0..self.pattern_ends).map(|end| self.threads.warp.material(end));
        Winding::of(&ends.collect::<Vec<_>>())
    }
}

/// The share of the width in the reed that the finished cloth has.
pub(super) fn width_left(settings: &ProjectSettings) -> f64 {
    settings.take_up.weft.remainder() * settings.shrinkage.weft.remainder()
}

impl Heddles {
    fn of(plan: &Plan, repeat: u64, ends: u64) -> Self {
        let threading = plan.threading();
        let mut heddles = Self {
            on_shaft: vec![0; plan.shafts()],
            unthreaded: 0,
        };
        for end in 0..repeat {
            let copies = ends / repeat + u64::from(end < ends % repeat);
            let mut shafts = threading.marks(end as usize).peekable();
            if shafts.peek().is_none() {
                heddles.unthreaded += copies;
            }
            shafts.for_each(|shaft| heddles.on_shaft[shaft] += copies);
        }
        heddles
    }
}

impl std::iter::Sum for Quantity {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |sum, part| Self {
            threads: sum.threads + part.threads,
            length: sum.length + part.length,
            grams: sum.grams + part.grams,
        })
    }
}
