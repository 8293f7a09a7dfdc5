//! How a draft is to be written, and what that leaves out.

use serde::{Deserialize, Serialize};

use crate::draft::{Draft, Metadata, Plan, PlanError, Setup, ThreadOrder, ThreadSet, Yarn};

/// Some loom software stops at this many.
const MOST_TREADLES: usize = 64;
const LONGEST_TITLE: usize = 60;

/// Letters with their nearest in ASCII.
const PLAIN_LETTERS: [(&str, &str); 26] = [
    ("àáâãäåāăą", "a"),
    ("æ", "ae"),
    ("çćč", "c"),
    ("ďđð", "d"),
    ("èéêëēėęě", "e"),
    ("ğ", "g"),
    ("ìíîïīı", "i"),
    ("ł", "l"),
    ("ñńň", "n"),
    ("òóôõöøōő", "o"),
    ("œ", "oe"),
    ("ř", "r"),
    ("śşšș", "s"),
    ("ß", "ss"),
    ("ťțţ", "t"),
    ("þ", "th"),
    ("ùúûüūůű", "u"),
    ("ýÿ", "y"),
    ("źżž", "z"),
    ("%", " percent "),
    ("‘’", "'"),
    ("“”„", "\""),
    ("–—", "-"),
    ("×", "x"),
    ("[", "("),
    ("]", ")"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct WifOptions {
    /// A liftplan, even if the draft has a tie-up.
    pub as_liftplan: bool,
    /// The plainest file that there is.
    pub is_for_loom: bool,
}

/// How a file will differ from its draft. Each is worded as a whole sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Omission {
    #[error(
        "Threads have moved, so sections of the original file that count threads are left out: {}.",
        .0.join(", ")
    )]
    StaleSections(Vec<String>),
    #[error("Notes, yarn names and other programs’ data are left out of a file for a loom.")]
    NotForLoom,
    #[error("It is written as a liftplan, since some looms stop at 64 treadles and it has {0}.")]
    Treadles(usize),
    #[error("No pick moves a shaft, which some looms refuse, so it is written for the other shed.")]
    NoLifts,
}

impl WifOptions {
    pub fn omissions(self, draft: &Draft) -> Vec<Omission> {
        let stale = draft.metadata.stale_sections();
        let mut omissions =
            Vec::from_iter((!stale.is_empty()).then_some(Omission::StaleSections(stale)));
        if !self.is_for_loom {
            return omissions;
        }
        let has_name =
            |yarn: &Yarn| !yarn.name.is_empty() || !yarn.count.is_empty() || yarn.fibre.is_some();
        let has_names = ThreadSet::BOTH
            .iter()
            .any(|set| draft.threads[*set].yarns().iter().any(has_name));
        if has_names || !draft.metadata.notes.is_empty() || !draft.metadata.sections.is_empty() {
            omissions.push(Omission::NotForLoom);
        }
        omissions.extend(self.reason_for_liftplan(draft));
        omissions
    }

    fn reason_for_liftplan(self, draft: &Draft) -> Option<Omission> {
        let plan = draft.plan().ok().filter(|_| self.is_for_loom)?;
        let is_treadled = plan.tie_up().is_some() && !self.as_liftplan;
        if plan.lifts().rows().warp_up() == 0 {
            Some(Omission::NoLifts)
        } else {
            (is_treadled && plan.treadles() > MOST_TREADLES)
                .then(|| Omission::Treadles(plan.treadles()))
        }
    }

    /// The draft as it is to be written. Its cloth and threading stay as they are.
    pub(super) fn applied(self, draft: &Draft) -> Result<Draft, PlanError> {
        let reason = self.reason_for_liftplan(draft);
        let setup = draft.setup();
        let mut written = if reason == Some(Omission::NoLifts) {
            let plan = draft.plan()?;
            let lifts = plan.lifts().opposite();
            let plan = Plan::new(plan.threading().clone(), None, lifts)?;
            let mut written = Draft::from_plan(plan, setup.shed.opposite());
            written.metadata = draft.metadata.clone();
            written.with_threads(draft.threads.clone())
        } else {
            let has_liftplan = setup.has_liftplan || self.as_liftplan || reason.is_some();
            draft.for_setup(Setup {
                has_liftplan,
                ..setup
            })
        };
        if self.is_for_loom {
            written.metadata = Metadata {
                title: plain_title(&draft.metadata.title),
                unit: draft.metadata.unit,
                ..Metadata::default()
            };
            for set in ThreadSet::BOTH {
                written.threads[set] = without_names(&draft.threads[set]);
            }
        }
        Ok(written)
    }
}

fn without_names(order: &ThreadOrder) -> ThreadOrder {
    ThreadOrder::from_fn(order.length(), |thread| {
        let yarn = Yarn {
            thickness: order.yarn(thread).thickness,
            ..Yarn::of(order.colour(thread))
        };
        (yarn, order.spacing(thread))
    })
}

fn plain_title(title: &str) -> String {
    let plain = |mark: char| {
        let small = mark.to_lowercase().next().unwrap_or(mark);
        match PLAIN_LETTERS
            .iter()
            .find(|(letters, _)| letters.contains(small))
        {
            Some((_, plain)) if small != mark => plain.to_uppercase(),
            Some((_, plain)) => (*plain).to_owned(),
            None if mark.is_ascii_graphic() && !";=".contains(mark) => mark.to_string(),
            // An accent that was typed apart from its letter.
            None if ('\u{300}'..='\u{36f}').contains(&mark) => String::new(),
            None => " ".to_owned(),
        }
    };
    let text: String = title.chars().map(plain).collect();
    let mut text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    text.truncate(LONGEST_TITLE);
    text
}
