//! Files coming in by picker or drop, and going out as downloads.

use gloo::{
    file::{Blob, ObjectUrl},
    timers::callback::Timeout,
    utils::document,
};
use js_sys::{Array, Promise, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
    HtmlAnchorElement,
};

use super::page::cause_of;
use crate::app::{Failure, Fallible, tasks::IncomingFile};

fn failure(error: JsValue) -> Failure {
    let browser_says = cause_of(&error);
    Failure::File { browser_says }
}

fn incoming(path: String, file: Fallible<File>) -> IncomingFile {
    let length = file.as_ref().map_or(0, |file| file.size() as u64);
    IncomingFile::new(path, length, move || bytes(file.clone()))
}

async fn bytes(file: Fallible<File>) -> Fallible<Vec<u8>> {
    let buffer = JsFuture::from(file?.array_buffer()).await;
    Ok(Uint8Array::new(&buffer.map_err(failure)?).to_vec())
}

pub fn listed(files: Option<FileList>) -> Vec<IncomingFile> {
    let Some(files) = files else {
        return Vec::new();
    };
    let with_path = |file: File| {
        let path = Reflect::get(&file, &"webkitRelativePath".into()).ok();
        let path = path.and_then(|path| path.as_string());
        let path = path.filter(|path| !path.is_empty());
        incoming(path.unwrap_or_else(|| file.name()), Ok(file))
    };
    let all = (0..files.length()).filter_map(|index| files.get(index));
    all.map(with_path).collect()
}

/// The files of a drop, folders included.
/// The transfer is read at once, since it is emptied when the event ends.
pub fn dropped(transfer: &DataTransfer) -> impl Future<Output = Vec<IncomingFile>> + use<> {
    let items = transfer.items();
    let plain = listed(transfer.files());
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
                files.push(incoming(path, file_of(entry.unchecked_into()).await));
            } else if let Err(cause) = list_folder(entry.unchecked_into(), &mut entries).await {
                files.push(incoming(path.replace('/', " › "), Err(cause)));
            }
        }
        files
    }
}

async fn file_of(entry: FileSystemFileEntry) -> Fallible<File> {
    let file = Promise::new(&mut |done, failed| {
        entry.file_with_callback_and_callback(&done, &failed);
    });
    Ok(JsFuture::from(file)
        .await
        .map_err(failure)?
        .unchecked_into())
}

async fn list_folder(
    folder: FileSystemDirectoryEntry,
    entries: &mut Vec<FileSystemEntry>,
) -> Fallible<()> {
    let reader = folder.create_reader();
    // A reader gives its entries a hundred at a time.
    loop {
        let batch = Promise::new(&mut |done, failed| {
            _ = reader.read_entries_with_callback_and_callback(&done, &failed);
        });
        let batch: Array = JsFuture::from(batch)
            .await
            .map_err(failure)?
            .unchecked_into();
        if batch.length() == 0 {
            return Ok(());
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}

pub fn download(name: &str, bytes: &[u8]) {
    let Ok(anchor) = document().create_element("a") else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    let blob = Blob::new_with_options(bytes, Some("application/octet-stream"));
    let url = ObjectUrl::from(blob);
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(url)).forget();
}
