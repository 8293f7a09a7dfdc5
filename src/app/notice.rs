use std::rc::Rc;

use super::{Slot, collection::Entry};
use crate::render::words::sentence;

/// A message at the edge of the screen. Problems stay until they are dismissed.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_problem: bool,
    pub action: Option<NoticeAction>,
}

/// The button on a notice.
#[derive(Clone, Debug, PartialEq)]
pub enum NoticeAction {
    Undo(Vec<Slot>),
    PutBack(Rc<Entry>),
    /// Puts back an earlier drawing.
    Redraw {
        key: String,
        text: String,
    },
    /// Storage has failed, so offer the work as a file.
    Download,
    Reload,
}

impl Notice {
    /// Whether it may go by itself. Problems, and what can be undone only from here, wait for the user.
    pub fn is_passing(&self) -> bool {
        !self.is_problem && matches!(self.action, None | Some(NoticeAction::Undo(_)))
    }

    pub fn news(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            is_problem: false,
            action: None,
        }
    }

    pub fn problem(cause: impl ToString) -> Self {
        Self {
            text: sentence(cause),
            is_problem: true,
            action: None,
        }
    }

    pub fn offering(self, action: NoticeAction) -> Self {
        Self {
            action: Some(action),
            ..self
        }
    }
}
