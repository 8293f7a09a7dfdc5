//! Jobs that make files and printed pages.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Bitmap, Job, WorkerState};
use crate::{
    app::Fallible,
    cloth::{ClothPainter, ClothView},
    draft::{Draft, Extent},
    formats::{
        self, Format,
        wif::{self, Omission, WifOptions},
    },
    render::{
        Layout,
        print::{PrintOptions, Printout, draft_svg},
    },
};

const LONGEST_STEM: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Product {
    File(Format, Extent),
    /// A WIF with other than the usual options.
    Wif(WifOptions, Extent),
    Tiled(Format, Bitmap),
    Cloth(Layout),
    DraftSvg {
        layout: Layout,
        is_coloured: bool,
        extent: Extent,
    },
}

impl Product {
    pub fn noun(self) -> &'static str {
        match self {
            Self::File(..) | Self::Wif(..) => "file",
            Self::Tiled(..) => "bitmap",
            Self::Cloth(_) | Self::DraftSvg { .. } => "picture",
        }
    }

    pub fn file_name(self, draft: &Draft) -> String {
        let stem = file_stem(&draft.metadata.title);
        match self {
            Self::File(format, _) => format!("{stem}.{}", format.ending()),
            Self::Wif(..) => format!("{stem}.{}", Format::Wif.ending()),
            Self::Tiled(format, Bitmap { size, .. }) => {
                format!("{stem}-{size}.{}", format.ending())
            }
            Self::Cloth(_) => format!("{stem}-cloth.png"),
            Self::DraftSvg { .. } => format!("{stem}-draft.svg"),
        }
    }
}

fn file_stem(title: &str) -> String {
    let is_safe = |mark: char| mark.is_alphanumeric() || "-_".contains(mark);
    let words = title.split(|mark| !is_safe(mark));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    if words.is_empty() {
        return "weave".to_owned();
    }
    words.join("-").chars().take(LONGEST_STEM).collect()
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub draft: Rc<Draft>,
    pub product: Product,
}

impl Job for Export {
    type Answer = Fallible<ByteBuf>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let draft = self.draft;
        let bytes = match self.product {
            Product::File(format, extent) => format.write(&draft.to_extent(extent))?,
            Product::Wif(options, extent) => wif::write(&draft.to_extent(extent), options)?,
            Product::Tiled(format, bitmap) => {
                format.write(&Draft::new(bitmap.pixels(draft.pattern())))?
            }
            Product::Cloth(layout) => {
                let view = ClothView::for_export(&draft, layout);
                let picture = ClothPainter::default().paint(&draft, &view)?;
                formats::encode_picture(picture.width, picture.height, picture.bytes())?
            }
            Product::DraftSvg {
                layout,
                is_coloured,
                extent,
            } => draft_svg(&draft.to_extent(extent), layout, is_coloured)?.into_bytes(),
        };
        Ok(bytes.into())
    }
}

/// Finds how a WIF would differ from its draft.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListOmissions {
    pub draft: Rc<Draft>,
    pub options: WifOptions,
    pub extent: Extent,
}

impl ListOmissions {
    pub fn list(&self) -> Vec<Omission> {
        self.options.omissions(&self.draft.to_extent(self.extent))
    }
}

impl Job for ListOmissions {
    type Answer = Vec<Omission>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        self.list()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Print {
    pub draft: Rc<Draft>,
    pub options: PrintOptions,
    /// `None` prints one repeat.
    pub extent: Option<Extent>,
}

impl Job for Print {
    type Answer = Fallible<Printout>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let draft = match self.extent {
            Some(extent) => self.draft.to_extent(extent),
            None => self.draft.one_repeat(),
        };
        Ok(Printout::of(&draft, self.options)?)
    }
}
