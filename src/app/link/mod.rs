//! The address after the `#`. Its parameters are named after the command's flags.

mod catalogue;
mod drafts;
mod parameters;

pub use catalogue::to_catalogue;
pub(super) use drafts::describes;
use parameters::{Address, Parameters};

use super::{Failure, Query, Screen, Slot, View, WeaveView, collection::CollectionTab};
use crate::{
    draft::Draft,
    weave::{Sameness, Size},
};

/// What mail and chat programs pass on whole.
const MOST_CHARACTERS: usize = 8_000;
/// Version 2 adds looms and yarns. A link that needs neither has no version.
const VERSION: u32 = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub screen: Screen,
    pub view: View,
    pub drafts: Vec<(Slot, Draft)>,
    pub sameness: Sameness,
    pub query: Query,
    pub counted: Option<Size>,
    pub tab: CollectionTab,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LinkError {
    #[error("this link is broken at “{key}”: {fault}. Your drawing is as it was")]
    Parameter { key: String, fault: Fault },
    #[error("this link comes from a newer version of Weave Atlas. Your drawing is as it was")]
    Newer,
    #[error("this link leads to “{0}”, and there is no such page")]
    Screen(String),
}

/// What is wrong with one parameter.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Fault {
    #[error("it is missing")]
    Missing,
    #[error("it is not a whole number")]
    NotWhole,
    #[error("it is not one of {}", .0.join(", "))]
    NotOneOf(Vec<&'static str>),
    #[error("the yarns, their order and their sizes do not fit each other")]
    Yarns,
    #[error(transparent)]
    Value(Failure),
}

impl<E: Into<Failure>> From<E> for Fault {
    fn from(cause: E) -> Self {
        Self::Value(cause.into())
    }
}

/// The route and the parameters.
fn split(address: &str) -> (&str, &str) {
    let address = address.trim().trim_start_matches(['#', '/']);
    address.split_once('?').unwrap_or((address, ""))
}

/// The screen that an address names, whatever its parameters.
pub fn screen_of(address: &str) -> Result<Screen, LinkError> {
    let route = split(address).0.trim_end_matches('/');
    let is_named = |(_, name): &&(Screen, &str)| name.eq_ignore_ascii_case(route);
    match Screen::ROUTES.iter().find(is_named) {
        Some((screen, _)) => Ok(*screen),
        None if route.is_empty() => Ok(Screen::default()),
        None => Err(LinkError::Screen(route.chars().take(40).collect())),
    }
}

/// The address in a pasted link, if that is what the text is.
pub fn address_in(text: &str) -> Option<&str> {
    let (site, address) = text.split_at(text.find("#/")?);
    let is_link = site.contains("://") && !site.trim().contains(char::is_whitespace);
    is_link.then_some(address)
}

impl Link {
    pub fn parse(address: &str) -> Result<Self, LinkError> {
        let parameters = Parameters::parse(split(address).1);
        if parameters.whole::<u32>("v")? > Some(VERSION) {
            return Err(LinkError::Newer);
        }
        let mut link = Self {
            screen: screen_of(address)?,
            ..Self::default()
        };
        for &slot in link.screen.slots() {
            let draft = drafts::read(&parameters, slot)?;
            link.drafts.extend(draft.map(|draft| (slot, draft)));
        }
        match link.screen {
            Screen::Compare => link.sameness = parameters.sameness(),
            Screen::Draw => link.view = parameters.named("view", &View::NAMED)?.unwrap_or_default(),
            Screen::Catalogue => link.query = catalogue::read(&parameters)?,
            Screen::Counts => link.counted = parameters.get("size", str::parse::<Size>)?,
            Screen::Collection => {
                let tab = parameters.named("view", CollectionTab::NAMED)?;
                link.tab = tab.unwrap_or_default();
            }
            _ => {}
        }
        Ok(link)
    }
}

pub fn to_screen(screen: Screen) -> String {
    Address::new(screen).into_text()
}

/// A screen with whatever weaves are open.
pub fn to_view(screen: Screen, view: View) -> String {
    let mut address = Address::new(screen);
    add_view(&mut address, screen, view);
    address.into_text()
}

pub fn to_weave_view(view: WeaveView) -> String {
    match view {
        WeaveView::Weave => to_screen(Screen::Draw),
        WeaveView::Draft => to_view(Screen::Draw, View::Draft),
        WeaveView::Project => to_screen(Screen::Project),
        WeaveView::Loom => to_screen(Screen::Loom),
    }
}

fn add_view(address: &mut Address, screen: Screen, view: View) {
    if screen == Screen::Draw && view != View::default() {
        address.name("view", Some(view), &View::NAMED);
    }
}

/// `None` if the drafts are too large for a link.
pub fn to_drafts(
    screen: Screen,
    drafts: &[(Slot, &Draft)],
    sameness: Sameness,
    view: View,
) -> Option<String> {
    let mut address = Address::new(screen);
    for &(slot, draft) in drafts {
        drafts::write(&mut address, slot, draft)?;
    }
    if screen == Screen::Compare {
        address.sameness(sameness);
    }
    add_view(&mut address, screen, view);
    // It comes last, since chat programs drop a bracket from the end of a link.
    let needs_version = drafts
        .iter()
        .any(|(_, draft)| drafts::needs_version_2(draft));
    address.value("v", needs_version.then_some(VERSION));
    Some(address.into_text()).filter(|text| text.len() <= MOST_CHARACTERS)
}

/// Opens one draft, in Draw or on a side of Compare. `None` if it is too large for a link.
pub fn to_slot(slot: Slot, draft: &Draft) -> Option<String> {
    let drafts = [(slot, draft)];
    to_drafts(slot.screen(), &drafts, Sameness::default(), View::default())
}

pub fn to_counts(size: Option<Size>) -> String {
    let mut address = Address::new(Screen::Counts);
    address.value("size", size);
    address.into_text()
}

pub fn to_collection(tab: CollectionTab) -> String {
    let mut address = Address::new(Screen::Collection);
    let tab = Some(tab).filter(|tab| *tab != CollectionTab::default());
    address.name("view", tab, CollectionTab::NAMED);
    address.into_text()
}
