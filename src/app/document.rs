//! A draft that is open, and what the app knows of where it came from.

use std::rc::Rc;

use crate::{
    draft::Draft,
    formats::{Opened, Warning},
};

/// A name that no other tab or visit gives out.
pub type Id = Rc<str>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Document {
    /// Lasts through edits, keeping and backups.
    pub id: Id,
    /// Shared by the versions that grew from one opening. History entries name this.
    pub opening: Id,
    pub draft: Rc<Draft>,
    pub edits: Edits,
}

/// Whether a document holds work that may exist nowhere else.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edits {
    /// It is as it came from a file, a link or the collection.
    None,
    /// It is the earlier drawing with this key.
    Stored(String),
    /// It has been changed in this visit.
    New,
}

impl Document {
    pub fn is_edited(&self) -> bool {
        self.edits != Edits::None
    }
}

/// A draft on its way into an editor.
#[derive(Clone, Debug, PartialEq)]
pub struct Incoming {
    pub draft: Rc<Draft>,
    /// What was guessed when its file was read.
    pub warnings: Vec<Warning>,
    /// The document that it is, if it was stored.
    pub id: Option<Id>,
    pub edits: Edits,
}

impl From<Draft> for Incoming {
    fn from(draft: Draft) -> Self {
        Self {
            draft: Rc::new(draft),
            warnings: Vec::new(),
            id: None,
            edits: Edits::None,
        }
    }
}

impl From<Opened> for Incoming {
    fn from(opened: Opened) -> Self {
        Self {
            warnings: opened.warnings,
            ..Self::from(opened.draft)
        }
    }
}

impl Incoming {
    /// Text that was typed or pasted is the user's work, as a drawing is.
    pub fn typed(opened: Opened) -> Self {
        Self {
            edits: Edits::New,
            ..Self::from(opened)
        }
    }
}

/// Gives out ids.
#[derive(Clone, Debug)]
pub(super) struct Ids {
    /// Differs for each loading of the page.
    visit: String,
    count: u64,
}

impl Ids {
    pub fn new(visit: &str) -> Self {
        Self {
            visit: visit.to_owned(),
            count: 0,
        }
    }

    pub fn next(&mut self) -> Id {
        self.count += 1;
        format!("{}-{}", self.visit, self.count).into()
    }

    pub fn open(&mut self, incoming: Incoming) -> Document {
        let opening = self.next();
        Document {
            id: incoming.id.unwrap_or_else(|| opening.clone()),
            opening,
            draft: incoming.draft,
            edits: incoming.edits,
        }
    }

    /// Where this visit's edits of a document are stored. No other tab writes there.
    pub fn drawing_key(&self, document: &Document) -> String {
        format!("{}@{}", document.opening, self.visit)
    }
}
