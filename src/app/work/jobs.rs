use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Lane, Report, Swatch, WorkerState, browse::PageSearch};
use crate::{
    app::{
        Query,
        collection::{Entry, weave_key},
        stored::{Record, backup},
    },
    catalogue::{Catalogue, Scope, Variations, count_classes, count_patterns},
    draft::{
        Comparison, Draft,
        duplicates::{Duplicates, Fingerprint},
    },
    formats::{self, Format, Opened},
    render::{
        ClothPainter, ClothView, Layout,
        print::{PaperSize, Printout, draft_svg},
    },
    weave::{Facts, Pattern, Sameness, Size, Threads},
};

/// A failure travels as its message.
pub type Fallible<T> = Result<T, String>;

fn told<T>(result: Result<T, impl ToString>) -> Fallible<T> {
    result.map_err(|cause| cause.to_string())
}

macro_rules! job {
    ($(#[$doc:meta])* $name:ident $fields:tt -> $answer:ty $(, $lane:ident)?; |$job:pat_param, $worker:pat_param| $body:expr) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq, Serialize, Deserialize)]
        pub struct $name $fields

        impl Job for $name {
            type Answer = $answer;
            $(const LANE: Lane = Lane::$lane;)?

            fn run(self, $worker: &mut WorkerState) -> $answer {
                let $job = self;
                $body
            }
        }
    };
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Analysis {
    pub facts: Facts,
    pub unused: Threads,
    pub key: u64,
}

impl Analysis {
    pub fn of(draft: &Draft) -> Self {
        let (facts, unused) = (Facts::of(draft.pattern()), draft.unused_threads());
        let key = if unused.is_empty() {
            weave_key(&facts.repeat)
        } else {
            weave_key(&draft.woven().pattern().canonical_repeat())
        };
        Self { facts, unused, key }
    }
}

job!(Analyse { pub draft: Rc<Draft> } -> Analysis; |job, _| Analysis::of(&job.draft));

job!(Compare { pub drafts: [Rc<Draft>; 2], pub sameness: Sameness } -> Comparison; |job, _| {
    Comparison::of(&job.drafts[0], &job.drafts[1], job.sameness)
});

job!(Number { pub pattern: Pattern, pub scope: Scope } -> Option<u64>, Quick; |job, _| {
    Catalogue::new(job.pattern.size(), job.scope).ok()?.number_of(&job.pattern)
});

job!(
    /// One slice of work on a page. Asking again goes on, and asking for another page replaces it.
    Browse { pub query: Query } -> Fallible<Report>, Quick; |job, worker| {
        let search = match worker.search.take() {
            Some(search) if search.query() == job.query => search,
            before => told(PageSearch::new(job.query, before))?,
        };
        Ok(worker.search.insert(search).advance(&worker.clock))
    }
);

job!(
    /// Other treadlings, then changes of one cell.
    Vary { pub pattern: Pattern } -> Fallible<[Vec<Swatch>; 2]>; |job, _| {
        let Variations { retreadled, one_cell } = told(Variations::of(&job.pattern))?;
        Ok([retreadled, one_cell].map(|patterns| patterns.into_iter().map(Swatch::of).collect()))
    }
);

job!(
    /// For each size: all grids, their classes, all weaves and their classes, in digits.
    Count { pub sizes: Vec<Size> } -> Fallible<Vec<[String; 4]>>; |job, _| {
        let row = |size: Size| {
            let [grids, weaves] = [Scope::AllGrids, Scope::Weaves].map(|scope| told(count_patterns(size, scope)));
            let [grid_classes, weave_classes] = [Scope::AllGrids, Scope::Weaves].map(|scope| told(count_classes(size, scope)));
            Ok([grids?, grid_classes?, weaves?, weave_classes?].map(|count| count.to_string()))
        };
        job.sizes.into_iter().map(row).collect()
    }
);

job!(
    /// A draft without a title takes its file's name.
    Open { pub name: String, pub bytes: ByteBuf } -> Fallible<Opened>; |job, _| {
        let mut opened = told(formats::read(&job.name, &job.bytes))?;
        if opened.draft.metadata.title.is_empty() {
            let file = job.name.rsplit('/').next().unwrap_or_default();
            file.rsplit_once('.').map_or(file, |(stem, _)| stem).clone_into(&mut opened.draft.metadata.title);
        }
        Ok(opened)
    }
);

job!(Index { pub file: Open, pub now: u64 } -> Fallible<Entry>; |job, worker| {
    let draft = job.file.run(worker)?.draft;
    Ok(Entry::new(&draft, Record::of(&draft), job.now))
});

job!(BuildEntry { pub record: Record, pub kept_at: u64 } -> Fallible<Entry>; |job, _| {
    Ok(Entry::new(&told(job.record.draft())?, job.record, job.kept_at))
});

job!(Group { pub records: Rc<Vec<Record>>, pub sameness: Sameness } -> Fallible<Duplicates>; |job, _| {
    let fingerprints: Result<Vec<_>, _> = job.records.iter().map(|record| record.draft().map(|draft| Fingerprint::of(&draft))).collect();
    Ok(Duplicates::among(&told(fingerprints)?, job.sameness))
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Product {
    File(Format),
    /// A bitmap for a Jacquard loom.
    Tiled(Format, Size),
    Cloth(ClothView),
    DraftSvg {
        layout: Layout,
        is_coloured: bool,
    },
}

impl Product {
    pub fn file_name(self, draft: &Draft) -> String {
        let is_safe = |mark: char| mark.is_alphanumeric() || "-_".contains(mark);
        let words: Vec<&str> = draft
            .metadata
            .title
            .split(|mark| !is_safe(mark))
            .filter(|word| !word.is_empty())
            .collect();
        let stem: String = if words.is_empty() {
            "weave".to_owned()
        } else {
            words.join("-").chars().take(80).collect()
        };
        match self {
            Self::File(format) => format!("{stem}.{}", format.ending()),
            Self::Tiled(format, size) => format!("{stem}-{size}.{}", format.ending()),
            Self::Cloth(_) => format!("{stem}-cloth.png"),
            Self::DraftSvg { .. } => format!("{stem}-draft.svg"),
        }
    }
}

const CLOTH_PICTURE: (usize, usize) = (1600, 1200);

job!(Export { pub draft: Rc<Draft>, pub product: Product } -> Fallible<ByteBuf>; |Export { draft, product }, _| {
    let bytes = match product {
        Product::File(format) => told(format.write(&draft))?,
        Product::Tiled(format, size) => told(format.write(&Draft::new(draft.pattern().tiled(size))))?,
        Product::Cloth(view) => {
            let (width, height) = CLOTH_PICTURE;
            formats::encode_picture(width, height, ClothPainter::default().paint(&draft, view, width, height).bytes())
        }
        Product::DraftSvg { layout, is_coloured } => told(draft_svg(&draft, layout, is_coloured))?.into_bytes(),
    };
    Ok(ByteBuf::from(bytes))
});

job!(Print { pub draft: Rc<Draft>, pub layout: Layout, pub paper: PaperSize, pub is_coloured: bool, pub is_reduced: bool } -> Fallible<Printout>; |job, _| {
    let draft = if job.is_reduced { &job.draft.one_repeat() } else { &*job.draft };
    told(Printout::of(draft, job.layout, job.paper, job.is_coloured))
});

job!(Restore { pub bytes: ByteBuf } -> Fallible<Vec<Entry>>; |job, _| told(backup::read(&job.bytes)));
