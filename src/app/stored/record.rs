use serde::{Deserialize, Serialize};

use super::{StoredError, decode, digest, encode};
use crate::{
    draft::{Colouring, Draft, Metadata, Plan, Section, Shed},
    formats::packed::{pack, unpack},
};

/// A whole draft as it is stored, apart from [`Draft`] so that the code can change while this does not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct PlanRecord {
    threading: String,
    tie_up: Option<String>,
    treadling: String,
}

/// A record with the time at which it was saved, in milliseconds since 1970.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dated {
    pub saved_at: u64,
    pub weave: Record,
}

impl Record {
    pub fn of(draft: &Draft) -> Self {
        let plan = |plan: &Plan| PlanRecord {
            threading: pack(plan.threading()),
            tie_up: plan.tie_up().map(pack),
            treadling: pack(plan.treadling()),
        };
        Self {
            title: draft.metadata.title.clone(),
            notes: draft.metadata.notes.clone(),
            cells: pack(draft.pattern()),
            warp: draft.colouring.warp.to_string(),
            weft: draft.colouring.weft.to_string(),
            sinking_shed: draft.shed() == Shed::Sinking,
            liftplan: draft.has_liftplan(),
            plan: draft.own_plan().map(plan),
            sections: draft
                .metadata
                .sections
                .iter()
                .map(|section| (section.name.clone(), section.text.clone()))
                .collect(),
        }
    }

    pub fn id(&self) -> String {
        digest(&encode(self))
    }

    /// Reads a kept record, which must still have the digest that it was kept under.
    pub fn kept_as(id: &str, text: &str) -> Result<Self, StoredError> {
        let record = decode(text)?;
        if digest(text) == id {
            Ok(record)
        } else {
            Err(StoredError::damaged("it has changed since it was kept"))
        }
    }

    /// The cells and colours alone, which is quicker and enough for a swatch.
    pub fn cloth(&self) -> Result<Draft, StoredError> {
        let [warp, weft] =
            [&self.warp, &self.weft].map(|order| order.parse().map_err(StoredError::damaged));
        Ok(
            Draft::new(unpack(&self.cells).map_err(StoredError::damaged)?).coloured(Colouring {
                warp: warp?,
                weft: weft?,
            }),
        )
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    pub fn draft(&self) -> Result<Draft, StoredError> {
        let cloth = self.cloth()?;
        let mut draft = cloth
            .with_shed(if self.sinking_shed {
                Shed::Sinking
            } else {
                Shed::Rising
            })
            .with_liftplan(self.liftplan);
        if let Some(PlanRecord {
            threading,
            tie_up,
            treadling,
        }) = &self.plan
        {
            let grid = |packed: &String| unpack(packed).map_err(StoredError::damaged);
            draft.set_plan(
                Plan::new(
                    grid(threading)?,
                    tie_up.as_ref().map(grid).transpose()?,
                    grid(treadling)?,
                )
                .map_err(StoredError::damaged)?,
            );
            if draft.pattern() != cloth.pattern() {
                return Err(StoredError::damaged(
                    "its threading does not weave its cells",
                ));
            }
        }
        let sections = self
            .sections
            .iter()
            .cloned()
            .map(|(name, text)| Section { name, text })
            .collect();
        draft.metadata = Metadata {
            title: self.title.clone(),
            notes: self.notes.clone(),
            sections,
        };
        Ok(draft)
    }
}
