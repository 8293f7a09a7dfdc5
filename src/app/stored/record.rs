//! A whole draft as it is stored, apart from [`Draft`] so that the code can change.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{Damage, StoredError, decode, digest, encode_as, threads::ThreadsText};
use crate::{
    draft::{
        BySet, Colouring, Draft, Metadata, Plan, ProjectSettings, Section, Sequence, Setup, Shed,
        Unit,
    },
    formats::{
        packed::{pack, unpack},
        wif::adopt_kept_sizes,
    },
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub struct Record {
    title: String,
    notes: String,
    cells: String,
    warp: String,
    weft: String,
    sinking_shed: bool,
    liftplan: bool,
    plan: Option<PlanRecord>,
    sections: Vec<(String, String)>,
    #[serde(flatten)]
    additions: Additions,
}

/// What version 2 adds. A record with none of it is written as version 1,
/// so that a weave has one digest in both releases and is never kept twice.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Additions {
    /// Left out where the colours say all there is to say.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    threads: Option<BySet<ThreadsText>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    unit: Option<Unit>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    project: Option<ProjectSettings>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct PlanRecord {
    /// A row for each shaft.
    threading: String,
    /// A row for each treadle.
    tie_up: Option<String>,
    /// A row for each pick.
    treadling: String,
}

impl Record {
    pub fn of(draft: &Draft) -> Self {
        let colouring = draft.colouring();
        let metadata = &draft.metadata;
        let section = |section: &Section| (section.name.clone(), section.text.clone());
        Self {
            title: metadata.title.clone(),
            notes: metadata.notes.clone(),
            cells: pack(draft.pattern()),
            warp: colouring.warp.to_string(),
            weft: colouring.weft.to_string(),
            sinking_shed: draft.setup().shed == Shed::Sinking,
            liftplan: draft.setup().has_liftplan,
            plan: draft.own_plan().map(PlanRecord::of),
            sections: metadata.sections.iter().map(section).collect(),
            additions: Additions::of(draft),
        }
    }

    /// As the collection stores it.
    pub fn to_text(&self) -> String {
        let has_additions = self.additions != Additions::default();
        encode_as(if has_additions { 2 } else { 1 }, self)
    }

    pub fn id(&self) -> String {
        digest(&self.to_text())
    }

    /// Reads a kept record, which must still have the digest that it was kept under.
    pub fn kept_as(id: &str, text: &str) -> Result<Self, StoredError> {
        let record = decode(text)?;
        if digest(text) != id {
            return Err(Damage::Changed.into());
        }
        Ok(record)
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    pub fn draft(&self) -> Result<Draft, StoredError> {
        let mut draft = self.structure()?;
        let section = |(name, text): (String, String)| Section { name, text };
        draft.metadata = Metadata {
            title: self.title.clone(),
            notes: self.notes.clone(),
            unit: self.additions.unit.unwrap_or_default(),
            sections: self.sections.iter().cloned().map(section).collect(),
            project: self.additions.project.unwrap_or_default(),
        };
        let Some(threads) = &self.additions.threads else {
            // Version 1 kept the sizes of threads as sections of their file.
            return Ok(adopt_kept_sizes(draft.coloured(&self.colouring()?)));
        };
        Ok(draft.with_threads(BySet {
            warp: threads.warp.read().ok_or(Damage::Yarns)?,
            weft: threads.weft.read().ok_or(Damage::Yarns)?,
        }))
    }

    fn colouring(&self) -> Result<Colouring, Damage> {
        Ok(Colouring {
            warp: self.warp.parse()?,
            weft: self.weft.parse()?,
        })
    }

    fn structure(&self) -> Result<Draft, Damage> {
        let cells = unpack(&self.cells)?;
        let shed = if self.sinking_shed {
            Shed::Sinking
        } else {
            Shed::Rising
        };
        let Some(plan) = &self.plan else {
            let has_liftplan = self.liftplan;
            return Ok(Draft::new(cells).for_setup(Setup { shed, has_liftplan }));
        };
        let loom = Draft::from_plan(plan.read()?, shed);
        if *loom.pattern() != cells {
            return Err(Damage::Drawdown);
        }
        Ok(loom)
    }
}

impl Additions {
    fn of(draft: &Draft) -> Self {
        let threads = &draft.threads;
        let has_only_colours = threads.warp.has_only_colours() && threads.weft.has_only_colours();
        let texts = || BySet::from_fn(|set| ThreadsText::of(&threads[set]));
        Self {
            threads: (!has_only_colours).then(texts),
            unit: Some(draft.metadata.unit).filter(|unit| *unit != Unit::default()),
            project: Some(draft.metadata.project).filter(|it| *it != ProjectSettings::default()),
        }
    }
}

impl PlanRecord {
    fn of(plan: &Plan) -> Self {
        Self {
            threading: pack(plan.threading().transposed().rows()),
            tie_up: plan.tie_up().map(|tie_up| pack(tie_up.rows())),
            treadling: pack(plan.treadling().rows()),
        }
    }

    fn read(&self) -> Result<Plan, Damage> {
        let sequence = |packed: &str| unpack(packed).map(Sequence::from_rows);
        let threading = sequence(&self.threading)?.transposed();
        let tie_up = self.tie_up.as_deref().map(sequence).transpose()?;
        Ok(Plan::new(threading, tie_up, sequence(&self.treadling)?)?)
    }
}

// The workers' binary format has no optional fields, so a record travels there as its JSON.

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return Self::serialize(self, serializer);
        }
        serializer.serialize_str(&serde_json::to_string(self).map_err(ser::Error::custom)?)
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            return Self::deserialize(deserializer);
        }
        serde_json::from_str(&String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
