//! A page of the catalogue in an address.

use std::rc::Rc;

use super::{
    Address, LinkError, Parameters,
    drafts::{SHEDS, read_sequence, sequence_text},
    parameters::broken_at,
};
use crate::{
    app::{Position, Query, Screen},
    catalogue::{Face, Filter, Scope, Symmetry, parse_number},
    draft::{Plan, PlanError, Sequence, Shed, WarpRequest},
    notation::{read_groups, read_order, write_groups, write_order},
    weave::Size,
};

const USUAL_PICKS: usize = 4;

pub(super) fn read(parameters: &Parameters) -> Result<Query, LinkError> {
    let size = parameters.get("size", str::parse::<Size>)?;
    let scope = if parameters.flag("all") {
        Scope::AllGrids
    } else {
        Scope::Weaves
    };
    let warp = read_warp(parameters)?;
    let query = Query {
        position: read_position(parameters, warp.is_some())?,
        size: size.unwrap_or(Query::default().size),
        scope,
        warp: warp.map(Rc::new),
        filter: read_filter(parameters)?,
        sameness: parameters.sameness(),
    };
    let is_first_page = matches!(
        query.position,
        Position::From(1) | Position::Regular { page: 1 }
    );
    Ok(if is_first_page {
        query.restarted()
    } else {
        query
    })
}

fn read_position(parameters: &Parameters, is_on_warp: bool) -> Result<Position, LinkError> {
    let from = parameters.get("from", parse_number)?;
    let to = parameters.get("to", parse_number)?;
    let page = || Ok(parameters.whole("page")?.unwrap_or(1).max(1));
    Ok(match (from, to) {
        _ if parameters.flag("shuffle") => Position::Shuffled {
            seed: parameters.whole("seed")?.unwrap_or(1),
            page: page()?,
        },
        _ if parameters.flag("regular") => Position::Regular { page: page()? },
        _ if is_on_warp => Position::Ascending { page: page()? },
        (None, Some(number)) => Position::To(number),
        _ => Position::From(from.unwrap_or(1)),
    })
}

fn read_filter(parameters: &Parameters) -> Result<Filter, LinkError> {
    Ok(Filter {
        max_shafts: parameters.whole("max-shafts")?,
        min_shafts: parameters.whole("min-shafts")?,
        max_treadles: parameters.whole("max-treadles")?,
        max_float: parameters.whole("max-float")?,
        one_layer: parameters.flag("one-layer"),
        true_repeat: parameters.flag("true-repeat"),
        face: parameters.named("face", &Face::NAMED)?,
        symmetry: parameters.named("symmetry", &Symmetry::NAMED)?,
    })
}

fn read_warp(parameters: &Parameters) -> Result<Option<WarpRequest>, LinkError> {
    let order = |key: &str| parameters.get(key, |text| read_sequence(text, read_order));
    let Some(threading) = order("threading")? else {
        return Ok(None);
    };
    let shafts = parameters
        .whole("shafts")?
        .unwrap_or(0)
        .max(threading.choices());
    if shafts > Plan::MAX_SHAFTS {
        return Err(broken_at("shafts", PlanError::Count));
    }
    let groups = |text: &str| read_sequence(text, |text| read_groups(text, shafts));
    Ok(Some(WarpRequest {
        threading: threading.resized(threading.steps(), shafts),
        picks: parameters.whole("picks")?.unwrap_or(USUAL_PICKS),
        tie_up: parameters.get("tie-up", groups)?,
        treadling: order("treadling")?,
        shed: parameters.named("shed", &SHEDS)?.unwrap_or_default(),
        ignores_selvedges: parameters.flag("body"),
    }))
}

pub fn to_catalogue(query: &Query) -> String {
    let mut address = Address::new(Screen::Catalogue);
    match &query.warp {
        Some(request) => write_warp(&mut address, request),
        None => {
            address.value("size", Some(query.size));
            address.flag("all", query.scope == Scope::AllGrids);
        }
    }
    write_filter(&mut address, query.filter);
    address.sameness(query.sameness);
    match query.position {
        Position::From(1) | Position::Ascending { .. } => {}
        Position::From(number) => address.value("from", Some(number)),
        Position::To(number) => address.value("to", Some(number)),
        Position::Regular { .. } => address.flag("regular", true),
        Position::Shuffled { seed, .. } => {
            address.flag("shuffle", true);
            address.value("seed", Some(seed));
        }
    }
    address.value("page", query.position.page().filter(|page| *page > 1));
    address.into_text()
}

fn write_filter(address: &mut Address, filter: Filter) {
    address.value("max-shafts", filter.max_shafts);
    address.value("min-shafts", filter.min_shafts);
    address.value("max-treadles", filter.max_treadles);
    address.value("max-float", filter.max_float);
    address.flag("one-layer", filter.one_layer);
    address.flag("true-repeat", filter.true_repeat);
    address.name("face", filter.face, &Face::NAMED);
    address.name("symmetry", filter.symmetry, &Symmetry::NAMED);
}

fn write_warp(address: &mut Address, request: &WarpRequest) {
    let mut write =
        |key: &str, sequence: &Sequence, notation: fn(&Sequence) -> String| match sequence_text(
            sequence, notation,
        ) {
            Some(text) => address.value(key, Some(text)),
            None => address.text(key, &notation(sequence)),
        };
    let threading = &request.threading;
    write("threading", threading, write_order);
    if let Some(tie_up) = &request.tie_up {
        write("tie-up", tie_up, write_groups);
    }
    if let Some(treadling) = &request.treadling {
        write("treadling", treadling, write_order);
    }
    let has_spare_shafts = threading.choices() > threading.choices_needed();
    address.value("shafts", has_spare_shafts.then(|| threading.choices()));
    let shed = Some(request.shed).filter(|shed| *shed != Shed::default());
    address.name("shed", shed, &SHEDS);
    address.value("picks", Some(request.picks));
    address.flag("body", request.ignores_selvedges);
}
