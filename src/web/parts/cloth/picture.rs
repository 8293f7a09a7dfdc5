//! Keeps a canvas up to date with a picture that a worker draws.

use std::{cell::RefCell, rc::Rc};

use web_sys::Element;
use yew::prelude::*;

use crate::{
    app::{
        Fallible,
        work::{Job, PaintCloth, Picture},
    },
    cloth::{ClothView, Frame, Look},
    draft::Draft,
    render::Layout,
    web::{
        hooks::{Running, Status},
        parts::{Progress, Waiting},
        platform::{canvas, workers},
    },
};

/// How a picture stands.
pub struct Painted<J> {
    /// The job whose picture is on the canvas. It may be an earlier one.
    pub shown: Option<J>,
    pub status: Status,
    /// How many jobs have ended.
    pub ended: u32,
}

/// What lasts between renders.
struct Painting<J> {
    /// With the density of its pixels.
    wanted: Option<(J, f64)>,
    shown: Option<J>,
    last: Option<(J, Fallible<()>)>,
    ended: u32,
    is_busy: bool,
}

/// One job is under way at a time, and then the latest is begun.
/// So the picture keeps up with a drag, and the last one stays until the next is ready.
#[hook]
pub fn use_picture<J>(picture: &NodeRef, job: Option<J>, density: f64) -> Painted<J>
where
    J: Job<Answer = Fallible<Picture>> + Clone + PartialEq,
{
    let update = use_force_update();
    let running = use_mut_ref(|| None::<Running>);
    let painting = use_mut_ref(|| Painting {
        wanted: None,
        shown: None,
        last: None,
        ended: 0,
        is_busy: false,
    });
    let mut now = painting.borrow_mut();
    now.wanted = job.map(|job| (job, density));
    if !now.is_busy && now.next().is_some() {
        now.is_busy = true;
        let work = keep_up(painting.clone(), picture.clone(), update.clone());
        running.replace(Some(Running::spawn(work)));
    }
    let forgotten = painting.clone();
    let retry = Callback::from(move |()| {
        forgotten.borrow_mut().last = None;
        update.force_update();
    });
    let status = match &now.last {
        _ if now.is_busy => Status::Pending,
        Some((_, Err(cause))) => Status::Failed {
            cause: cause.clone(),
            retry,
        },
        _ => Status::Answered,
    };
    Painted {
        shown: now.shown.clone(),
        status,
        ended: now.ended,
    }
}

impl<J: Clone + PartialEq> Painting<J> {
    fn next(&self) -> Option<(J, f64)> {
        let last = self.last.as_ref().map(|(job, _)| job);
        self.wanted.clone().filter(|(job, _)| Some(job) != last)
    }
}

async fn keep_up<J>(
    painting: Rc<RefCell<Painting<J>>>,
    picture: NodeRef,
    update: UseForceUpdateHandle,
) where
    J: Job<Answer = Fallible<Picture>> + Clone + PartialEq,
{
    let next = || painting.borrow().next();
    while let Some((job, density)) = next() {
        let answer = workers::ask_ranked(job.clone(), rank_of(&picture)).await;
        let answer = answer.unwrap_or_else(|cause| Err(cause.into()));
        if let (Ok(answer), Some(picture)) = (&answer, picture.cast()) {
            canvas::show_bytes(&picture, answer.width, &answer.bytes, density);
            painting.borrow_mut().shown = Some(job.clone());
        }
        painting.borrow_mut().last = Some((job, answer.map(drop)));
        painting.borrow_mut().ended += 1;
        if next().is_some() {
            update.force_update();
        }
    }
    painting.borrow_mut().is_busy = false;
    update.force_update();
}

/// The pictures nearest the top of the window are drawn first.
fn rank_of(picture: &NodeRef) -> u32 {
    let top = |picture: Element| picture.get_bounding_client_rect().top();
    picture.cast().map_or(0.0, top).abs() as u32
}

#[derive(Properties, PartialEq)]
pub struct ClothPictureProps {
    pub draft: Rc<Draft>,
    pub label: AttrValue,
    pub look: Look,
    pub layout: Layout,
    /// In the page's pixels, as is the size.
    pub frame: Frame,
    pub size: (i32, i32),
}

#[component]
pub fn ClothPicture(props: &ClothPictureProps) -> Html {
    let picture = use_node_ref();
    let (width, height) = props.size;
    let density = canvas::cloth_density(width, height);
    let view = ClothView {
        look: props.look,
        layout: props.layout,
        frame: props.frame.enlarged(density),
        width: canvas::covering(width, density),
        height: canvas::covering(height, density),
    };
    let job = (width > 0 && height > 0).then(|| PaintCloth {
        draft: props.draft.clone(),
        view,
    });
    let painted = use_picture(&picture, job, density);

    // Until the new picture comes, the last is moved and stretched to where it belongs.
    let style = match (painted.shown.map(|job| job.view.frame), view.frame) {
        (Some(Frame::Camera(shown)), Frame::Camera(wanted)) if shown != wanted => {
            let (corner, enlargement) = wanted.placing(shown);
            let left = corner.warp / density;
            let top = corner.weft / density;
            Some(format!(
                "transform:translate({left}px,{top}px) scale({enlargement})"
            ))
        }
        _ => None,
    };
    let is_busy = painted.status == Status::Pending;
    let on_stop = |()| workers::stop_cloth();
    html! {
        <div class="cloth-picture" aria-busy={is_busy.to_string()}>
            <div class="cloth-image" role="img" aria-label={&props.label} {style}>
                <canvas ref={picture} />
            </div>
            <div class="cloth-status" key={painted.ended}>
                if is_busy {
                    <Progress label="Drawing the cloth" {on_stop} />
                } else {
                    <Waiting label="Drawing the cloth" status={painted.status} />
                }
            </div>
        </div>
    }
}
