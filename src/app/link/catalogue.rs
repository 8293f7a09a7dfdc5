//! A page of the catalogue in an address.

use super::{Address, LinkError, Parameters};
use crate::{
    app::{Position, Query, Screen},
    catalogue::{Face, Filter, Scope, Symmetry, parse_number},
    weave::Size,
};

pub(super) fn read(parameters: &Parameters) -> Result<Query, LinkError> {
    let position = read_position(parameters)?;
    let size = parameters.get("size", str::parse::<Size>)?;
    let scope = if parameters.flag("all") {
        Scope::AllGrids
    } else {
        Scope::Weaves
    };
    let query = Query {
        size: size.unwrap_or(Query::default().size),
        scope,
        filter: read_filter(parameters)?,
        position,
    };
    Ok(if position == Position::From(1) {
        query.restarted()
    } else {
        query
    })
}

fn read_position(parameters: &Parameters) -> Result<Position, LinkError> {
    let from = parameters.get("from", parse_number)?;
    let to = parameters.get("to", parse_number)?;
    if parameters.flag("shuffle") {
        return Ok(Position::Shuffled {
            seed: parameters.whole("seed")?.unwrap_or(1),
            page: parameters.whole("page")?.unwrap_or(1).max(1),
        });
    }
    Ok(match (from, to) {
        (None, Some(number)) => Position::To(number),
        _ => Position::From(from.unwrap_or(1)),
    })
}

fn read_filter(parameters: &Parameters) -> Result<Filter, LinkError> {
    Ok(Filter {
        max_shafts: parameters.whole("max-shafts")?,
        max_treadles: parameters.whole("max-treadles")?,
        max_float: parameters.whole("max-float")?,
        one_layer: parameters.flag("one-layer"),
        true_repeat: parameters.flag("true-repeat"),
        face: parameters.named("face", &Face::NAMED)?,
        symmetry: parameters.named("symmetry", &Symmetry::NAMED)?,
    })
}

pub fn to_catalogue(query: Query) -> String {
    let mut address = Address::new(Screen::Catalogue);
    address.value("size", Some(query.size));
    address.flag("all", query.scope == Scope::AllGrids);
    write_filter(&mut address, query.filter);
    match query.position {
        Position::From(1) => {}
        Position::From(number) => address.value("from", Some(number)),
        Position::To(number) => address.value("to", Some(number)),
        Position::Shuffled { seed, page } => {
            address.flag("shuffle", true);
            address.value("seed", Some(seed));
            address.value("page", Some(page).filter(|page| *page > 1));
        }
    }
    address.into_text()
}

fn write_filter(address: &mut Address, filter: Filter) {
    address.value("max-shafts", filter.max_shafts);
    address.value("max-treadles", filter.max_treadles);
    address.value("max-float", filter.max_float);
    address.flag("one-layer", filter.one_layer);
    address.flag("true-repeat", filter.true_repeat);
    address.name("face", filter.face, &Face::NAMED);
    address.name("symmetry", filter.symmetry, &Symmetry::NAMED);
}
