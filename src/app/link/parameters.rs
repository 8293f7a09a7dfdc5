//! Reading and writing the parameters of an address.

use std::{collections::HashMap, fmt::Display, str::FromStr};

use super::{Fault, LinkError};
use crate::{app::Screen, weave::Sameness};

pub struct Parameters(HashMap<String, String>);

impl Parameters {
    pub fn parse(query: &str) -> Self {
        let pairs = form_urlencoded::parse(query.as_bytes());
        Self(pairs.into_owned().collect())
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        self.0.get(key).map(String::as_str)
    }

    pub fn get<T, E: Into<Fault>>(
        &self,
        key: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>, LinkError> {
        let value = self.text(key).map(parse).transpose();
        value.map_err(|fault| broken_at(key, fault))
    }

    pub fn whole<T: FromStr>(&self, key: &str) -> Result<Option<T>, LinkError> {
        self.get(key, |text| text.parse().map_err(|_| Fault::NotWhole))
    }

    pub fn named<T: Copy>(
        &self,
        key: &str,
        names: &[(T, &'static str)],
    ) -> Result<Option<T>, LinkError> {
        self.get(key, |text| {
            match names.iter().find(|(_, name)| *name == text) {
                Some((value, _)) => Ok(*value),
                None => Err(Fault::NotOneOf(
                    names.iter().map(|(_, name)| *name).collect(),
                )),
            }
        })
    }

    pub fn flag(&self, key: &str) -> bool {
        self.text(key)
            .is_some_and(|text| text != "0" && text != "false")
    }

    pub fn sameness(&self) -> Sameness {
        Sameness {
            mirror: self.flag("mirror"),
            back: self.flag("back"),
            turn: self.flag("turn"),
        }
    }
}

pub fn broken_at(key: &str, fault: impl Into<Fault>) -> LinkError {
    LinkError::Parameter {
        key: key.to_owned(),
        fault: fault.into(),
    }
}

/// An address being written. What is `None`, false or empty is left out.
pub struct Address {
    text: String,
    has_parameters: bool,
}

impl Address {
    pub fn new(screen: Screen) -> Self {
        let route = name_of(&screen, Screen::ROUTES).unwrap_or_default();
        Self {
            text: format!("#/{route}"),
            has_parameters: false,
        }
    }

    pub fn into_text(self) -> String {
        self.text
    }

    /// For a value that holds only what an address may.
    pub fn value(&mut self, key: &str, value: Option<impl Display>) {
        if let Some(value) = value {
            let separator = if self.has_parameters { '&' } else { '?' };
            self.text += &format!("{separator}{key}={value}");
            self.has_parameters = true;
        }
    }

    /// For whatever a user has typed.
    pub fn text(&mut self, key: &str, text: &str) {
        let escaped: String = form_urlencoded::byte_serialize(text.as_bytes()).collect();
        self.value(key, Some(escaped).filter(|text| !text.is_empty()));
    }

    pub fn flag(&mut self, key: &str, is_set: bool) {
        self.value(key, is_set.then_some(1));
    }

    pub fn name<T: PartialEq>(&mut self, key: &str, value: Option<T>, names: &[(T, &'static str)]) {
        self.value(key, value.and_then(|value| name_of(&value, names)));
    }

    pub fn sameness(&mut self, sameness: Sameness) {
        self.flag("mirror", sameness.mirror);
        self.flag("back", sameness.back);
        self.flag("turn", sameness.turn);
    }
}

fn name_of<T: PartialEq>(value: &T, names: &[(T, &'static str)]) -> Option<&'static str> {
    let named = names.iter().find(|(known, _)| known == value);
    named.map(|(_, name)| *name)
}
