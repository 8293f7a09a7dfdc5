//! The address after the `#`. Its parameters are named after the command's flags.

use std::collections::HashMap;

use super::{Position, Query, Screen, Slot, View, collection::CollectionTab};
use crate::{
    catalogue::{Face, Filter, Scope, Symmetry, parse_number},
    draft::{ColourOrder, Colouring, Draft, ThreadSet},
    formats::packed::{pack, unpack},
    weave::{Sameness, Size},
};

/// What mail and chat programs pass on whole.
const MOST_CHARACTERS: usize = 8_000;
const MOST_CROSSINGS: usize = 512 * 512;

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

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("this link is broken at “{0}”: {1}. Your drawing is as it was")]
    Parameter(String, String),
    #[error("this link comes from a newer version of Weave Atlas. Your drawing is as it was")]
    Newer,
    #[error("this link leads to “{0}”, and there is no such page")]
    Screen(String),
}

fn split(address: &str) -> (&str, &str) {
    let address = address.trim().trim_start_matches(['#', '/']);
    address.split_once('?').unwrap_or((address, ""))
}

/// The screen that an address names, whatever its parameters.
pub fn screen_of(address: &str) -> Result<Screen, LinkError> {
    let path = split(address).0.trim_end_matches('/');
    let named = Screen::ALL
        .into_iter()
        .find(|screen| path.is_empty() || screen.title().eq_ignore_ascii_case(path));
    named.ok_or_else(|| LinkError::Screen(path.chars().take(40).collect()))
}

struct Parameters(HashMap<String, String>);

impl Parameters {
    fn get<T, E: ToString>(
        &self,
        key: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>, LinkError> {
        self.0
            .get(key)
            .map(|value| {
                parse(value)
                    .map_err(|cause| LinkError::Parameter(key.to_owned(), cause.to_string()))
            })
            .transpose()
    }

    fn whole<T: std::str::FromStr>(&self, key: &str) -> Result<Option<T>, LinkError> {
        self.get(key, |value| {
            value.parse().map_err(|_| "it is not a whole number")
        })
    }

    fn named<T: Copy>(&self, key: &str, names: &[(T, &str)]) -> Result<Option<T>, LinkError> {
        let choices = || {
            format!(
                "it is not one of {}",
                names
                    .iter()
                    .map(|(_, name)| *name)
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        };
        self.get(key, |value| {
            names
                .iter()
                .find(|(_, name)| *name == value)
                .map(|(found, _)| *found)
                .ok_or_else(choices)
        })
    }

    fn flag(&self, key: &str) -> bool {
        self.0
            .get(key)
            .is_some_and(|value| value != "0" && value != "false")
    }

    fn draft(&self, slot: Slot) -> Result<Option<Draft>, LinkError> {
        let Some(mut draft) = self.get(slot.key(), unpack)?.map(Draft::new) else {
            return Ok(None);
        };
        for yarn in ThreadSet::BOTH {
            if let Some(order) = self.get(&yarn_key(slot, yarn), str::parse::<ColourOrder>)? {
                draft.colouring[yarn] = order;
            }
        }
        Ok(Some(draft))
    }

    fn query(&self) -> Result<Query, LinkError> {
        let position = match (
            self.flag("shuffle"),
            self.get("from", parse_number)?,
            self.get("to", parse_number)?,
        ) {
            (true, ..) => Position::Shuffled {
                seed: self.whole("seed")?.unwrap_or(1),
                page: self.whole("page")?.unwrap_or(1).max(1),
            },
            (false, None, Some(number)) => Position::To(number),
            (false, from, _) => Position::From(from.unwrap_or(1)),
        };
        let filter = Filter {
            max_shafts: self.whole("max-shafts")?,
            max_treadles: self.whole("max-treadles")?,
            max_float: self.whole("max-float")?,
            one_layer: self.flag("one-layer"),
            true_repeat: self.flag("true-repeat"),
            face: self.named("face", &Face::NAMED)?,
            symmetry: self.named("symmetry", &Symmetry::NAMED)?,
        };
        let size = self
            .get("size", str::parse::<Size>)?
            .unwrap_or(Query::default().size);
        let query = Query {
            size,
            scope: if self.flag("all") {
                Scope::AllGrids
            } else {
                Scope::Weaves
            },
            filter,
            position,
        };
        Ok(if position == Position::From(1) {
            query.restarted()
        } else {
            query
        })
    }
}

impl Link {
    pub fn parse(address: &str) -> Result<Self, LinkError> {
        let parameters = Parameters(
            form_urlencoded::parse(split(address).1.as_bytes())
                .into_owned()
                .collect(),
        );
        if parameters
            .whole::<u32>("v")?
            .is_some_and(|version| version > 1)
        {
            return Err(LinkError::Newer);
        }
        let mut link = Self {
            screen: screen_of(address)?,
            ..Self::default()
        };
        for &slot in link.screen.slots() {
            link.drafts
                .extend(parameters.draft(slot)?.map(|draft| (slot, draft)));
        }
        match link.screen {
            Screen::Compare => {
                link.sameness = Sameness {
                    mirror: parameters.flag("mirror"),
                    back: parameters.flag("back"),
                    turn: parameters.flag("turn"),
                };
            }
            Screen::Draw => link.view = parameters.named("view", &View::NAMED)?.unwrap_or_default(),
            Screen::Catalogue => link.query = parameters.query()?,
            Screen::Counts => link.counted = parameters.get("size", str::parse::<Size>)?,
            Screen::Collection => {
                link.tab = parameters
                    .named("view", &CollectionTab::NAMED)?
                    .unwrap_or_default()
            }
            _ => {}
        }
        Ok(link)
    }
}

fn yarn_key(slot: Slot, yarn: ThreadSet) -> String {
    let name = yarn.name().to_lowercase();
    if slot == Slot::Draw {
        name
    } else {
        format!("{}-{name}", slot.key())
    }
}

fn address(screen: Screen, parameters: impl IntoIterator<Item = Option<String>>) -> String {
    let parameters: Vec<String> = parameters.into_iter().flatten().collect();
    format!(
        "#/{}{}{}",
        screen.title().to_lowercase(),
        if parameters.is_empty() { "" } else { "?" },
        parameters.join("&")
    )
}

fn flag(key: &str, is_set: bool) -> Option<String> {
    is_set.then(|| format!("{key}=1"))
}

fn valued(key: &str, value: Option<impl std::fmt::Display>) -> Option<String> {
    value.map(|value| format!("{key}={value}"))
}

fn name<T: PartialEq>(value: Option<T>, names: &[(T, &'static str)]) -> Option<&'static str> {
    names
        .iter()
        .find(|(known, _)| Some(known) == value.as_ref())
        .map(|(_, name)| *name)
}

pub fn to_screen(screen: Screen) -> String {
    address(screen, [])
}

/// `None` if the drafts are too large for a link.
pub fn to_drafts(screen: Screen, drafts: &[(Slot, &Draft)], sameness: Sameness) -> Option<String> {
    let mut parameters = Vec::new();
    for &(slot, draft) in drafts {
        let cells = (draft.size().crossings() <= MOST_CROSSINGS).then(|| pack(draft.pattern()))?;
        parameters.push(valued(slot.key(), Some(cells)));
        let colours = |yarn: ThreadSet| {
            Some(&draft.colouring[yarn]).filter(|order| **order != Colouring::default()[yarn])
        };
        parameters.extend(ThreadSet::BOTH.map(|yarn| valued(&yarn_key(slot, yarn), colours(yarn))));
    }
    if screen == Screen::Compare {
        parameters.extend([
            flag("mirror", sameness.mirror),
            flag("back", sameness.back),
            flag("turn", sameness.turn),
        ]);
    }
    Some(address(screen, parameters)).filter(|address| address.len() <= MOST_CHARACTERS)
}

/// Adds Draw's view to an address that has parameters.
pub fn with_view(address: String, screen: Screen, view: View) -> String {
    let view = name(Some(view), &View::NAMED)
        .filter(|_| screen == Screen::Draw && view != View::default());
    address + &valued("&view", view).unwrap_or_default()
}

pub fn to_catalogue(
    Query {
        size,
        scope,
        filter,
        position,
    }: Query,
) -> String {
    let position = match position {
        Position::From(1) => None,
        Position::From(number) => valued("from", Some(number)),
        Position::To(number) => valued("to", Some(number)),
        Position::Shuffled { seed, page: 1 } => Some(format!("shuffle=1&seed={seed}")),
        Position::Shuffled { seed, page } => Some(format!("shuffle=1&seed={seed}&page={page}")),
    };
    let parameters = [
        valued("size", Some(size)),
        flag("all", scope == Scope::AllGrids),
        valued("max-shafts", filter.max_shafts),
        valued("max-treadles", filter.max_treadles),
        valued("max-float", filter.max_float),
        flag("one-layer", filter.one_layer),
        flag("true-repeat", filter.true_repeat),
        valued("face", name(filter.face, &Face::NAMED)),
        valued("symmetry", name(filter.symmetry, &Symmetry::NAMED)),
        position,
    ];
    address(Screen::Catalogue, parameters)
}

pub fn to_counts(size: Option<Size>) -> String {
    address(Screen::Counts, [valued("size", size)])
}

pub fn to_collection(tab: CollectionTab) -> String {
    address(
        Screen::Collection,
        [valued(
            "view",
            name(Some(tab), &CollectionTab::NAMED).filter(|_| tab != CollectionTab::Kept),
        )],
    )
}

/// Opens one draft, in Draw or on a side of Compare.
pub fn to_slot(slot: Slot, draft: &Draft) -> String {
    let screen = if slot == Slot::Draw {
        Screen::Draw
    } else {
        Screen::Compare
    };
    to_drafts(screen, &[(slot, draft)], Sameness::default()).unwrap_or_else(|| to_screen(screen))
}
