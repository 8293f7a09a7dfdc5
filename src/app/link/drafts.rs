//! A draft in an address: a grid's cells or a loom's plan, its yarns and its title.

use super::{Address, Fault, LinkError, Parameters, parameters::broken_at};
use crate::{
    app::{
        Slot,
        stored::threads::{ThreadsText, UNKNOWN, YarnText},
    },
    draft::{ColourOrder, Colouring, Draft, Plan, Sequence, Shed, ThreadOrder, ThreadSet, Unit},
    formats::packed::{pack, unpack},
    notation::{self, NotationError},
};

/// Past this, packing a grid takes too long to do at every edit, and seldom fits.
const MOST_CROSSINGS: usize = 512 * 512;
/// A longer sequence is packed, if that is shorter.
const MOST_READABLE_CHARACTERS: usize = 400;
pub(super) const SHEDS: [(Shed, &str); 2] = [(Shed::Rising, "rising"), (Shed::Sinking, "sinking")];
const UNITS: [(Unit, &str); 4] = [
    (Unit::Millimetres, "millimetres"),
    (Unit::Centimetres, "centimetres"),
    (Unit::Inches, "inches"),
    (Unit::Decipoints, "decipoints"),
];

/// In Compare, a weave's parameters start with its letter.
fn key(slot: Slot, name: &str) -> String {
    match slot {
        Slot::Draw => name.to_owned(),
        _ => format!("{}-{name}", slot.key()),
    }
}

fn set_key(slot: Slot, set: ThreadSet) -> String {
    match set {
        ThreadSet::Warp => key(slot, "warp"),
        ThreadSet::Weft => key(slot, "weft"),
    }
}

pub(super) fn needs_version_2(draft: &Draft) -> bool {
    draft.is_loom() || has_yarn_details(draft)
}

fn has_yarn_details(draft: &Draft) -> bool {
    !(draft.threads.warp.has_only_colours() && draft.threads.weft.has_only_colours())
}

/// Whether a link could have been made of this draft. Version 1 held only cells and colours.
pub fn describes(linked: &Draft, draft: &Draft) -> bool {
    let title = &linked.metadata.title;
    let looks_alike = linked.pattern() == draft.pattern()
        && linked.colouring() == draft.colouring()
        && (title.is_empty() || *title == draft.metadata.title);
    let is_whole = || linked.own_plan() == draft.own_plan() && linked.threads == draft.threads;
    looks_alike && (!needs_version_2(linked) || is_whole())
}

/// `None` if the draft is too large.
pub(super) fn write(address: &mut Address, slot: Slot, draft: &Draft) -> Option<()> {
    match draft.own_plan() {
        Some(plan) => write_loom(address, slot, plan, draft.setup().shed)?,
        None if draft.size().crossings() > MOST_CROSSINGS => return None,
        None => address.value(slot.key(), Some(pack(draft.pattern()))),
    }
    for set in ThreadSet::BOTH {
        let order = &draft.threads[set];
        if order.has_only_colours() {
            let colours = Some(order.colours());
            let colours = colours.filter(|colours| *colours != Colouring::default()[set]);
            address.value(&set_key(slot, set), colours);
        } else {
            write_threads(address, &set_key(slot, set), order);
        }
    }
    let unit = Some(draft.metadata.unit).filter(|_| has_yarn_details(draft));
    address.name(&key(slot, "unit"), unit, &UNITS);
    address.text(&key(slot, "title"), &draft.metadata.title);
    Some(())
}

pub(super) fn read(parameters: &Parameters, slot: Slot) -> Result<Option<Draft>, LinkError> {
    let grid = parameters.get(slot.key(), unpack)?.map(Draft::new);
    let Some(mut draft) = read_loom(parameters, slot)?.or(grid) else {
        return Ok(None);
    };
    for set in ThreadSet::BOTH {
        if let Some(order) = read_threads(parameters, &set_key(slot, set))? {
            draft.threads[set] = order;
        }
    }
    let unit = parameters.named(&key(slot, "unit"), &UNITS)?;
    let title = parameters.text(&key(slot, "title"));
    draft.metadata.unit = unit.unwrap_or_default();
    draft.metadata.title = title.unwrap_or_default().to_owned();
    Ok(Some(draft))
}

fn write_loom(address: &mut Address, slot: Slot, plan: &Plan, shed: Shed) -> Option<()> {
    let mut write = |name: &str, sequence: &Sequence, notation: fn(&Sequence) -> String| {
        address.value(&key(slot, name), Some(sequence_text(sequence, notation)?));
        Some(())
    };
    write("threading", plan.threading(), notation::write_order)?;
    match plan.tie_up() {
        Some(tie_up) => {
            write("tie-up", tie_up, notation::write_groups)?;
            write("treadling", plan.treadling(), notation::write_order)?;
        }
        None => write("liftplan", plan.treadling(), notation::write_groups)?,
    }
    let has_spare_shafts = plan.threading().choices_needed() < plan.shafts();
    address.value(
        &key(slot, "shafts"),
        has_spare_shafts.then(|| plan.shafts()),
    );
    let shed = Some(shed).filter(|shed| *shed != Shed::default());
    address.name(&key(slot, "shed"), shed, &SHEDS);
    Some(())
}

/// The notation without spaces, such as `8x(1,2,3,4)`, or packed rows.
pub(super) fn sequence_text(
    sequence: &Sequence,
    notation: fn(&Sequence) -> String,
) -> Option<String> {
    if sequence.rows().size().crossings() > MOST_CROSSINGS {
        return None;
    }
    let typed = notation(sequence).replace(" x ", "x");
    // In an address a plus stands for a space.
    let typed = typed.replace(' ', ",").replace('+', "%2B");
    let packed = (typed.len() > MOST_READABLE_CHARACTERS).then(|| pack(sequence.rows()));
    let packed = packed.filter(|packed| packed.starts_with('z') && packed.len() < typed.len());
    Some(packed.unwrap_or(typed))
}

pub(super) fn read_sequence(
    text: &str,
    notation: impl Fn(&str) -> Result<Sequence, NotationError>,
) -> Result<Sequence, Fault> {
    if text.starts_with('z') {
        return Ok(Sequence::from_rows(unpack(text)?));
    }
    Ok(notation(text)?)
}

fn read_loom(parameters: &Parameters, slot: Slot) -> Result<Option<Draft>, LinkError> {
    let order = |name: &str| {
        parameters.get(&key(slot, name), |text| {
            read_sequence(text, notation::read_order)
        })
    };
    let Some(threading) = order("threading")? else {
        return Ok(None);
    };
    let shafts_key = key(slot, "shafts");
    let shafts = parameters
        .whole(&shafts_key)?
        .unwrap_or(0)
        .max(threading.choices());
    let groups = |name: &str| {
        let notation = |text: &str| notation::read_groups(text, shafts);
        parameters.get(&key(slot, name), |text| read_sequence(text, notation))
    };
    let missing = |name: &str| broken_at(&key(slot, name), Fault::Missing);
    let plan = match groups("liftplan")? {
        Some(liftplan) => Plan::padded(&threading, None, &liftplan),
        None => {
            let tie_up = groups("tie-up")?.ok_or_else(|| missing("tie-up"))?;
            let treadling = order("treadling")?.ok_or_else(|| missing("treadling"))?;
            Plan::padded(&threading, Some(&tie_up), &treadling)
        }
    };
    let plan = plan.map_err(|cause| broken_at(&key(slot, "threading"), cause))?;
    let plan = plan.with_shafts(shafts.max(plan.shafts()));
    let plan = plan.map_err(|cause| broken_at(&shafts_key, cause))?;
    let shed = parameters.named(&key(slot, "shed"), &SHEDS)?;
    Ok(Some(Draft::from_plan(plan, shed.unwrap_or_default())))
}

fn write_threads(address: &mut Address, set: &str, order: &ThreadOrder) {
    let text = ThreadsText::of(order);
    let mut list = |name: &str, field: fn(&YarnText) -> &str| {
        let values: Vec<&str> = text.yarns.iter().map(field).collect();
        let is_known = values.iter().any(|value| *value != UNKNOWN);
        address.value(&format!("{set}-{name}"), is_known.then(|| values.join(",")));
    };
    list("yarns", |yarn| &yarn.colour);
    list("thickness", |yarn| &yarn.thickness);
    list("fibre", |yarn| &yarn.fibre);
    for (number, yarn) in (1..).zip(&text.yarns) {
        address.text(&format!("{set}-count-{number}"), &yarn.count);
        address.text(&format!("{set}-name-{number}"), &yarn.name);
    }
    let order = Some(text.order).filter(|order| order != "1");
    let spacing = Some(text.spacing).filter(|spacing| spacing != UNKNOWN);
    address.value(&format!("{set}-order"), order);
    address.value(&format!("{set}-spacing"), spacing);
}

fn read_threads(parameters: &Parameters, set: &str) -> Result<Option<ThreadOrder>, LinkError> {
    let text = |name: &str| parameters.text(&format!("{set}-{name}"));
    let Some(colours) = text("yarns") else {
        let colours = parameters.get(set, str::parse::<ColourOrder>)?;
        return Ok(colours.as_ref().map(ThreadOrder::of_colours));
    };
    let list = |name: &str| {
        let values = text(name).into_iter().flat_map(|list| list.split(','));
        values.chain(std::iter::repeat(UNKNOWN))
    };
    let details = list("thickness").zip(list("fibre")).zip(1..);
    let yarn = |(colour, ((thickness, fibre), number)): (&str, ((&str, &str), usize))| YarnText {
        colour: colour.to_owned(),
        thickness: thickness.to_owned(),
        fibre: fibre.to_owned(),
        count: text(&format!("count-{number}"))
            .unwrap_or_default()
            .to_owned(),
        name: text(&format!("name-{number}"))
            .unwrap_or_default()
            .to_owned(),
    };
    let threads = ThreadsText {
        yarns: colours.split(',').zip(details).map(yarn).collect(),
        order: text("order").unwrap_or("1").to_owned(),
        spacing: text("spacing").unwrap_or(UNKNOWN).to_owned(),
    };
    match threads.read() {
        Some(order) => Ok(Some(order)),
        None => Err(broken_at(&format!("{set}-yarns"), Fault::Yarns)),
    }
}
