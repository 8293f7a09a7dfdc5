//! The colour with which each style of a workbook fills its cells.

use super::xml::{self, Attributes, Node};
use crate::{
    draft::Rgb,
    formats::{ReadError, archive::Archive},
};

const STYLES: &str = "xl/styles.xml";
const THEME: &str = "xl/theme/theme1.xml";
const BLACK: Rgb = Rgb::hex(0x000000);
const WHITE: Rgb = Rgb::hex(0xffffff);

/// The colours of old workbooks. The first eight come twice.
const INDEXED: [u32; 56] = [
    0x000000, 0xffffff, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff00ff, 0x00ffff, 0x800000,
    0x008000, 0x000080, 0x808000, 0x800080, 0x008080, 0xc0c0c0, 0x808080, 0x9999ff, 0x993366,
    0xffffcc, 0xccffff, 0x660066, 0xff8080, 0x0066cc, 0xccccff, 0x000080, 0xff00ff, 0xffff00,
    0x00ffff, 0x800080, 0x800000, 0x008080, 0x0000ff, 0x00ccff, 0xccffff, 0xccffcc, 0xffff99,
    0x99ccff, 0xff99cc, 0xcc99ff, 0xffcc99, 0x3366ff, 0x33cccc, 0x99cc00, 0xffcc00, 0xff9900,
    0xff6600, 0x666699, 0x969696, 0x003366, 0x339966, 0x003300, 0x333300, 0x993300, 0x993366,
    0x333399, 0x333333,
];

pub fn fills(archive: &mut Archive) -> Result<Vec<Option<Rgb>>, ReadError> {
    if !archive.has(STYLES) {
        return Ok(Vec::new());
    }
    let theme = theme(archive)?;
    let mut fills: Vec<Option<Rgb>> = Vec::new();
    let mut styles = Vec::new();
    let mut is_in_fills = false;
    let mut is_in_styles = false;
    xml::walk(archive, STYLES, |node| {
        let fill = fills.last_mut().filter(|_| is_in_fills);
        match (node, fill) {
            (Node::Start("fills", _), _) => is_in_fills = true,
            (Node::End("fills"), _) => is_in_fills = false,
            (Node::Start("cellXfs", _), _) => is_in_styles = true,
            (Node::End("cellXfs"), _) => is_in_styles = false,
            (Node::Start("fill", _), _) if is_in_fills => fills.push(None),
            (Node::Start("patternFill", attributes), Some(fill)) => {
                let pattern = attributes.get("patternType");
                *fill = pattern.filter(|pattern| pattern != "none").map(|_| BLACK);
            }
            (Node::Start("gradientFill", _), Some(fill)) => *fill = Some(BLACK),
            (Node::Start("fgColor", attributes), Some(Some(fill))) => {
                *fill = colour(attributes, &theme).unwrap_or(BLACK);
            }
            (Node::Start("xf", attributes), _) if is_in_styles => {
                let fill = attributes
                    .number("fillId")
                    .and_then(|id: usize| fills.get(id));
                styles.push(fill.copied().flatten());
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// The theme's colours, as cells number them: the light one of each pair first.
fn theme(archive: &mut Archive) -> Result<Vec<Rgb>, ReadError> {
    const COLOURS: usize = 12;
    let mut colours = Vec::new();
    if archive.has(THEME) {
        xml::walk(archive, THEME, |node| {
            if let Node::Start("sysClr" | "srgbClr", attributes) = node
                && colours.len() < COLOURS
            {
                let text = attributes.get("lastClr").or_else(|| attributes.get("val"));
                let text = text.unwrap_or_default();
                colours.push(Rgb::parse(&text).unwrap_or(if text == "window" {
                    WHITE
                } else {
                    BLACK
                }));
            }
            Ok(())
        })?;
    }
    if colours.len() < 4 {
        return Ok(vec![WHITE, BLACK]);
    }
    colours.swap(0, 1);
    colours.swap(2, 3);
    Ok(colours)
}

fn colour(attributes: Attributes, theme: &[Rgb]) -> Option<Rgb> {
    let base = if let Some(text) = attributes.get("rgb") {
        Rgb::parse(text.get(text.len().checked_sub(6)?..)?)?
    } else if let Some(number) = attributes.number::<usize>("theme") {
        *theme.get(number)?
    } else {
        match attributes.number::<usize>("indexed")? {
            index @ 0..=7 => Rgb::hex(INDEXED[index]),
            index @ 8..=63 => Rgb::hex(INDEXED[index - 8]),
            65 => WHITE,
            _ => return None,
        }
    };
    // A tint moves a colour towards white, or if it is negative towards black.
    let tint: f64 = attributes.number("tint").unwrap_or(0.0);
    let target = if tint > 0.0 { 255.0 } else { 0.0 };
    let tinted = |level: f64| level + (target - level) * tint.abs();
    Some(Rgb(base.0.map(|level| tinted(f64::from(level)) as u8)))
}
