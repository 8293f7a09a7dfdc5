//! Opening files and text, and exporting.

use std::{fmt, rc::Rc};

use futures::future::LocalBoxFuture;
use serde_bytes::ByteBuf;

use super::Host;
use crate::{
    app::{
        Action, Edit, Fallible, Incoming, Notice, Slot, copied_threads, link,
        work::{Export, Open, Product},
    },
    draft::Region,
    formats::{self, Format, wif::Omission},
    notation::names,
};

type Reader = dyn Fn() -> LocalBoxFuture<'static, Fallible<Vec<u8>>>;

/// A file that the user has chosen or dropped, not yet read.
#[derive(Clone)]
pub struct IncomingFile {
    /// With its folders, if it came in one.
    pub path: String,
    pub length: u64,
    read: Rc<Reader>,
}

impl IncomingFile {
    pub fn new<F: Future<Output = Fallible<Vec<u8>>> + 'static>(
        path: String,
        length: u64,
        read: impl Fn() -> F + 'static,
    ) -> Self {
        Self {
            path,
            length,
            read: Rc::new(move || Box::pin(read())),
        }
    }

    /// A file in a folder is tried only if its name is a draft's.
    pub(super) fn is_worth_trying(&self) -> bool {
        let name = self.path.rsplit_once('/').map(|(_, name)| name);
        name.is_none_or(formats::is_draft_name)
    }

    pub(super) async fn bytes(&self) -> Fallible<ByteBuf> {
        Ok((self.read)().await?.into())
    }

    pub(super) async fn to_job(&self) -> Fallible<Open> {
        formats::check_length(self.length)?;
        Ok(Open {
            name: self.path.clone(),
            bytes: self.bytes().await?,
        })
    }
}

impl fmt::Debug for IncomingFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IncomingFile").field(&self.path).finish()
    }
}

pub(super) async fn open_file(host: &impl Host, slot: Slot, file: &IncomingFile) -> Fallible<()> {
    let opened = host.try_job(file.to_job().await?).await?;
    host.act(Action::Open(slot, opened.into()));
    Ok(())
}

pub(super) async fn open_text(host: &impl Host, slot: Slot, text: String) -> Fallible<()> {
    if let Some(address) = link::address_in(&text) {
        host.act(Action::follow(address));
        return Ok(());
    }
    let is_in_sight = host.current().screen == slot.screen();
    if let Some(copied) = copied_threads(&text).transpose()? {
        host.act(match is_in_sight {
            true => Action::Edit(slot, Edit::PasteThreads(copied)),
            false => Action::open(slot, *copied.draft),
        });
        return Ok(());
    }
    // A file knows nothing of the layout, but a pasted Z twill should show as Z.
    if names::is_meant_as_name(&text)
        && let Ok(draft) = names::read_name(&text, &host.current().name_context(slot))
    {
        host.act(Action::open(slot, draft));
        return Ok(());
    }
    let opened = host.try_job(Open::text(text)).await?;
    let selection = host.current().editor(slot).selection();
    let has_area = is_in_sight && matches!(selection, Some(Region::Area(_)));
    host.act(if has_area && !opened.draft.is_loom() {
        Action::Edit(slot, Edit::PasteCells(opened.draft.pattern().clone()))
    } else {
        Action::Open(slot, Incoming::typed(opened))
    });
    Ok(())
}

pub(super) async fn export(host: &impl Host, slot: Slot, product: Product) -> Fallible<()> {
    let draft = host.current().editor(slot).shown().clone();
    let name = product.file_name(&draft);
    // The Export dialog has said what it leaves out, but a WIF can be asked for elsewhere too.
    let stale = draft.metadata.stale_sections();
    let is_wif = matches!(product, Product::File(Format::Wif, _) | Product::Wif(..));
    let omission = (is_wif && !stale.is_empty()).then_some(Omission::StaleSections(stale));
    let bytes = host.try_job(Export { draft, product }).await?;
    host.download(&name, &bytes);
    host.act(Action::Notify(match omission {
        Some(omission) => Notice::DownloadedInPart { name, omission },
        None => Notice::Downloaded { name },
    }));
    Ok(())
}
