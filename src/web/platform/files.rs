//! Files coming in by picker or drop, and going out as downloads.

use gloo::{
    file::{Blob, ObjectUrl},
    timers::callback::Timeout,
    utils::document,
};
use js_sys::{Array, Promise, Reflect, Uint8Array};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
    HtmlAnchorElement,
};

use super::page::cause_of;
use crate::{
    app::work::{Fallible, Open},
    formats,
};

#[derive(Clone)]
pub struct Incoming {
    /// With its folders, if it came in one.
    pub path: String,
    pub file: Fallible<File>,
}

impl Incoming {
    pub async fn bytes(&self) -> Fallible<ByteBuf> {
        let buffer = JsFuture::from(self.file.clone()?.array_buffer())
            .await
            .map_err(|error| cause_of(&error))?;
        Ok(ByteBuf::from(Uint8Array::new(&buffer).to_vec()))
    }

    pub async fn as_draft(&self) -> Fallible<Open> {
        formats::check_length(self.file.clone()?.size() as u64)
            .map_err(|cause| cause.to_string())?;
        Ok(Open {
            name: self.path.clone(),
            bytes: self.bytes().await?,
        })
    }

    /// A file in a folder is tried only if its name is a draft's.
    pub fn is_worth_trying(&self) -> bool {
        self.path
            .rsplit_once('/')
            .is_none_or(|(_, name)| formats::is_draft_name(name))
    }
}

pub fn listed(files: Option<FileList>) -> Vec<Incoming> {
    let incoming = |file: File| {
        let path = Reflect::get(&file, &"webkitRelativePath".into())
            .ok()
            .and_then(|path| path.as_string());
        Incoming {
            path: path
                .filter(|path| !path.is_empty())
                .unwrap_or_else(|| file.name()),
            file: Ok(file),
        }
    };
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)))
        .map(incoming)
        .collect()
}

/// The files of a drop, folders included. The transfer is read at once, since it is emptied when the event ends.
pub fn dropped(transfer: &DataTransfer) -> impl Future<Output = Vec<Incoming>> + use<> {
    let (items, plain) = (transfer.items(), listed(transfer.files()));
    let mut entries: Vec<FileSystemEntry> = (0..items.length())
        .filter_map(|index| items.get(index)?.webkit_get_as_entry().ok()?)
        .collect();
    async move {
        if !entries.iter().any(FileSystemEntry::is_directory) {
            return plain;
        }
        let mut files = Vec::new();
        while let Some(entry) = entries.pop() {
            let path = entry.full_path().trim_start_matches('/').to_owned();
            if !entry.is_directory() {
                let entry: FileSystemFileEntry = entry.unchecked_into();
                let file = JsFuture::from(Promise::new(&mut |done, failed| {
                    entry.file_with_callback_and_callback(&done, &failed)
                }))
                .await;
                files.push(Incoming {
                    path,
                    file: file
                        .map(JsCast::unchecked_into)
                        .map_err(|error| cause_of(&error)),
                });
            } else if let Err(cause) = list_folder(entry.unchecked_into(), &mut entries).await {
                files.push(Incoming {
                    path: path.replace('/', " › "),
                    file: Err(cause),
                });
            }
        }
        files
    }
}

async fn list_folder(
    folder: FileSystemDirectoryEntry,
    entries: &mut Vec<FileSystemEntry>,
) -> Fallible<()> {
    let reader = folder.create_reader();
    // A reader gives its entries a hundred at a time.
    loop {
        let batch = Promise::new(&mut |done, failed| {
            _ = reader.read_entries_with_callback_and_callback(&done, &failed)
        });
        let batch: Array = JsFuture::from(batch)
            .await
            .map_err(|error| cause_of(&error))?
            .unchecked_into();
        if batch.length() == 0 {
            return Ok(());
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}

pub fn download(name: &str, bytes: &[u8]) {
    let Ok(anchor) = document()
        .create_element("a")
        .map(JsCast::unchecked_into::<HtmlAnchorElement>)
    else {
        return;
    };
    let url = ObjectUrl::from(Blob::new_with_options(
        bytes,
        Some("application/octet-stream"),
    ));
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(url)).forget();
}
