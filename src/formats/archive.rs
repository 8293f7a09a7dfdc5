//! ZIP archives, in which spreadsheets and TempoWeave drafts come.

use std::io::Read;

use flate2::bufread::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder, ZipSliceArchive};

use super::{ArchiveFault, MAX_FILE_BYTES, ReadError};

const DAMAGED: ReadError = ReadError::Archive(ArchiveFault::Damaged);
const MOST_MEMBERS: usize = 10_000;

struct Member {
    name: String,
    method: CompressionMethod,
    is_encrypted: bool,
    place: ZipArchiveEntryWayfinder,
}

pub struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    members: Vec<Member>,
    /// How many more bytes may be unpacked. The limit for a file holds for all members together.
    allowance: u64,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let zip = ZipArchive::from_slice(bytes).map_err(|_| DAMAGED)?;
        let mut members = Vec::new();
        for entry in zip.entries().take(MOST_MEMBERS) {
            let entry = entry.map_err(|_| DAMAGED)?;
            members.push(Member {
                name: String::from_utf8_lossy(entry.file_path().as_ref()).replace('\\', "/"),
                method: entry.compression_method(),
                is_encrypted: entry.flags().is_encrypted(),
                place: entry.wayfinder(),
            });
        }
        Ok(Self {
            zip,
            members,
            allowance: MAX_FILE_BYTES,
        })
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.members.iter().map(|member| member.name.as_str())
    }

    pub fn has(&self, name: &str) -> bool {
        self.names().any(|known| known.eq_ignore_ascii_case(name))
    }

    pub fn unpack(&mut self, name: &str) -> Result<Vec<u8>, ReadError> {
        let mut members = self.members.iter();
        let member = members.find(|member| member.name.eq_ignore_ascii_case(name));
        let member = member.ok_or(DAMAGED)?;
        if member.is_encrypted {
            return Err(ReadError::Archive(ArchiveFault::Locked));
        }
        let length = member.place.uncompressed_size_hint();
        let allowance = self.allowance.checked_sub(length);
        self.allowance = allowance.ok_or(ReadError::Archive(ArchiveFault::TooLarge))?;
        let entry = self.zip.get_entry(member.place).map_err(|_| DAMAGED)?;
        let source: Box<dyn Read> = match member.method {
            CompressionMethod::STORE => Box::new(entry.data()),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(entry.data())),
            _ => return Err(ReadError::Archive(ArchiveFault::Compression)),
        };
        // The stated length may be false, so one byte more is asked for, and no more than that.
        let mut bytes = Vec::new();
        let mut checked = entry.verifying_reader(source.take(length + 1));
        checked.read_to_end(&mut bytes).map_err(|_| DAMAGED)?;
        Ok(bytes)
    }
}
