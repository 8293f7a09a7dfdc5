//! What the workers do.
//!
//! Each kind of job is a type that names its answer, and travels as one variant of [`Request`].

mod analysis;
mod bitmap;
mod browse;
mod catalogue;
mod cloth;
mod exports;
mod files;
mod fit;
mod report;
mod source;

pub use analysis::{Analyse, Analysis, Compare};
pub use bitmap::{Bitmap, Origin};
pub use catalogue::{Browse, Count, CountFamilies, CountRow, Family, FitWarp, Number, Vary};
pub use cloth::{MeasureHoles, PaintCloth, PaintSwatch, Picture};
pub use exports::{Export, ListOmissions, Print, Product};
pub use files::{BuildEntry, Group, Index, Indexed, Open, Restore};
pub use fit::FitTreadles;
pub use report::{Matches, PageReport, Swatch};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::cloth::ClothPainter;

/// Which worker takes a job.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lane {
    /// Jobs of a few milliseconds, which files never hold up.
    Quick,
    /// Jobs that grow with a draft, and are stopped by ending the worker.
    Heavy,
    /// Pictures of cloth. Its worker starts when first needed.
    Cloth,
    /// The pictures that would otherwise wait for that one.
    SpareCloth,
}

pub trait Job: Into<Request> + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    const LANE: Lane = Lane::Heavy;

    fn run(self, worker: &mut WorkerState) -> Self::Answer;
}

/// What a worker remembers between jobs.
pub struct WorkerState {
    /// Milliseconds from any start.
    clock: Box<dyn Fn() -> f64>,
    search: Option<browse::PageSearch>,
    painter: ClothPainter,
}

impl WorkerState {
    pub fn new(clock: impl Fn() -> f64 + 'static) -> Self {
        Self {
            clock: Box::new(clock),
            search: None,
            painter: ClothPainter::default(),
        }
    }
}

macro_rules! requests {
    ($($job:ident,)*) => {
        #[derive(Serialize, Deserialize)]
        pub enum Request {
            $($job(Box<$job>)),*
        }

        $(impl From<$job> for Request {
            fn from(job: $job) -> Self {
                Self::$job(Box::new(job))
            }
        })*

        impl WorkerState {
            /// Takes an encoded request to its encoded answer.
            pub fn answer(&mut self, request: &[u8]) -> postcard::Result<Vec<u8>> {
                match postcard::from_bytes(request)? {
                    $(Request::$job(job) => postcard::to_allocvec(&job.run(self))),*
                }
            }
        }
    };
}

requests! {
    Analyse,
    Browse,
    BuildEntry,
    Compare,
    Count,
    CountFamilies,
    Export,
    Family,
    FitTreadles,
    FitWarp,
    Group,
    Index,
    ListOmissions,
        MeasureHoles,
    Number,
    Open,
    PaintCloth,
    PaintSwatch,
    Print,
    Restore,
    Vary,
}
