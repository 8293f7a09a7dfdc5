//! The little of XML that a sheet needs: a walk through its elements and text.

use std::{borrow::Cow, str::FromStr};

use quick_xml::{
    Reader,
    escape::{resolve_xml_entity, unescape},
    events::{BytesStart, Event},
};

use crate::formats::{ArchiveFault, ReadError, archive::Archive, decode};

pub const DAMAGED: ReadError = ReadError::Archive(ArchiveFault::Damaged);

/// Names are without their namespace's prefix, which differs from program to program.
pub enum Node<'a> {
    Start(&'a str, Attributes<'a>),
    End(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    pub fn get(self, name: &str) -> Option<String> {
        let mut all = self.0.attributes();
        let mut all = all.with_checks(false).map_while(Result::ok);
        let found = all.find(|attribute| attribute.key.local_name().into_inner() == name)?;
        unescape(&found.value).ok().map(Cow::into_owned)
    }

    pub fn number<T: FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.parse().ok()
    }
}

/// Visits each node of a member of the archive. An empty element has an end, as any other does.
pub fn walk(
    archive: &mut Archive,
    member: &str,
    mut visit: impl FnMut(Node) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    let bytes = archive.unpack(member)?;
    let (text, _) = decode::text(&bytes);
    let mut reader = Reader::from_str(&text);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0_usize;
    loop {
        match reader.read_event().map_err(|_| DAMAGED)? {
            Event::Start(tag) => {
                depth += 1;
                visit(Node::Start(tag.local_name().into_inner(), Attributes(&tag)))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Node::End(tag.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Node::Text(&text))?,
            Event::CData(text) => visit(Node::Text(&text))?,
            Event::GeneralRef(name) => match name.resolve_char_ref() {
                Ok(Some(mark)) => visit(Node::Text(mark.encode_utf8(&mut [0; 4])))?,
                _ => visit(Node::Text(resolve_xml_entity(&name).unwrap_or("?")))?,
            },
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(DAMAGED),
            _ => {}
        }
    }
}
