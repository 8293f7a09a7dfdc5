//! Jobs that settle cloth, to draw it or to measure it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, Lane, WorkerState};
use crate::{
    app::Fallible,
    cloth::{ClothView, Holes, SwatchView},
    draft::Draft,
    render::Raster,
};

/// Four bytes a pixel.
#[derive(Serialize, Deserialize)]
pub struct Picture {
    pub width: usize,
    pub bytes: ByteBuf,
}

impl From<Raster> for Picture {
    fn from(raster: Raster) -> Self {
        Self {
            width: raster.width,
            bytes: raster.pixels.into_flattened().into(),
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PaintCloth {
    pub draft: Rc<Draft>,
    pub view: ClothView,
}

impl Job for PaintCloth {
    type Answer = Fallible<Picture>;
    const LANE: Lane = Lane::Cloth;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        Ok(worker.painter.paint(&self.draft, &self.view)?.into())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PaintSwatch {
    pub draft: Rc<Draft>,
    pub view: SwatchView,
}

impl Job for PaintSwatch {
    type Answer = Fallible<Picture>;
    const LANE: Lane = Lane::Cloth;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        Ok(worker.painter.swatch(&self.draft, &self.view)?.into())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MeasureHoles {
    pub draft: Rc<Draft>,
}

impl Job for MeasureHoles {
    type Answer = Holes;
    const LANE: Lane = Lane::Cloth;

    fn run(self, worker: &mut WorkerState) -> Holes {
        worker.painter.holes(&self.draft)
    }
}
