//! Hooks and callbacks that views share.

use std::rc::Rc;

use futures::future::{AbortHandle, abortable};
use wasm_bindgen::{JsCast, closure::Closure};
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::platform::workers;
use crate::{
    app::{
        Failure, Fallible,
        work::{Analyse, Analysis, Job},
    },
    draft::Draft,
};

/// Work that ends when this is dropped.
pub struct Running(AbortHandle);

impl Running {
    pub fn spawn(work: impl Future<Output = ()> + 'static) -> Self {
        let (work, handle) = abortable(work);
        spawn_local(async { _ = work.await });
        Self(handle)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// How the present question stands.
#[derive(Clone, PartialEq)]
pub enum Status {
    Pending,
    Answered,
    Failed { cause: Failure, retry: Callback<()> },
}

/// The latest answer to a question that may since have changed.
pub struct Awaited<T> {
    latest: Option<Fallible<Rc<T>>>,
    is_current: bool,
    retry: Callback<()>,
}

impl<T> Awaited<T> {
    /// An answer, perhaps to an earlier question, which is better to show than a flicker.
    pub fn latest(&self) -> Option<Rc<T>> {
        self.latest.clone()?.ok()
    }

    pub fn current(&self) -> Option<Rc<T>> {
        self.latest().filter(|_| self.is_current)
    }

    pub fn failure(&self) -> Option<Failure> {
        self.latest.clone().filter(|_| self.is_current)?.err()
    }

    pub fn is_pending(&self) -> bool {
        !self.is_current
    }

    pub fn status(&self) -> Status {
        match self.failure() {
            Some(cause) => Status::Failed {
                cause,
                retry: self.retry.clone(),
            },
            None if self.is_current => Status::Answered,
            None => Status::Pending,
        }
    }
}

/// A question, and how often it has been tried again.
#[derive(Clone, PartialEq)]
struct Attempt<Q> {
    question: Q,
    retries: u32,
}

/// Asks again whenever the question changes, and gives up on the question before.
#[hook]
pub fn use_answer<Q, T, F>(question: Q, ask: F) -> Awaited<T>
where
    Q: Clone + PartialEq + 'static,
    T: 'static,
    F: AsyncFnOnce(Q) -> Fallible<T> + 'static,
{
    let retries = use_state(|| 0);
    let answered = use_state(|| None::<(Attempt<Q>, Fallible<Rc<T>>)>);
    let attempt = Attempt {
        question,
        retries: *retries,
    };
    let setter = answered.setter();
    use_effect_with(attempt.clone(), move |attempt| {
        let attempt = attempt.clone();
        let task = Running::spawn(async move {
            let answer = ask(attempt.question.clone()).await;
            setter.set(Some((attempt, answer.map(Rc::new))));
        });
        move || drop(task)
    });
    Awaited {
        latest: answered.as_ref().map(|(_, answer)| answer.clone()),
        is_current: matches!(&*answered, Some((asked, _)) if *asked == attempt),
        retry: set_to(&retries, *retries + 1),
    }
}

/// Does a small job at once, so that the click and its answer share a frame.
/// A large job goes to a worker.
#[hook]
pub fn use_live<J>(job: J, crossings: usize, run_here: fn(&J) -> J::Answer) -> Awaited<J::Answer>
where
    J: Job + Clone + PartialEq,
{
    const MOST_CROSSINGS_AT_ONCE: usize = 10_000;
    let is_small = crossings <= MOST_CROSSINGS_AT_ONCE;
    let at_once = use_memo(is_small.then(|| job.clone()), |job| {
        job.as_ref().map(|job| Rc::new(run_here(job)))
    });
    let awaited = use_answer((!is_small).then_some(job), async |job| match job {
        Some(job) => Ok(workers::ask(job).await?),
        None => std::future::pending().await,
    });
    match (*at_once).clone() {
        Some(answer) => Awaited {
            latest: Some(Ok(answer)),
            is_current: true,
            ..awaited
        },
        None => awaited,
    }
}

#[hook]
pub fn use_analysis(draft: &Rc<Draft>) -> Awaited<Analysis> {
    let crossings = draft.size().crossings();
    let job = Analyse {
        draft: draft.clone(),
    };
    use_live(job, crossings, |job| Analysis::of(&job.draft))
}

/// An element's inner width and height, which are 0 until it has been laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> (i32, i32) {
    let size = use_state_eq(|| (0, 0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = |element: Element| {
            let measured = element.clone();
            let measure = move || setter.set((measured.client_width(), measured.client_height()));
            // The observer's first call would come a frame later.
            measure();
            let measure = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        };
        let watching = node.cast().and_then(watch);
        move || {
            if let Some((observer, _measure)) = watching {
                observer.disconnect();
            }
        }
    });
    *size
}

/// Whether a dialog or a fold is open, and the ways to change that.
pub struct OpenState {
    pub is_open: bool,
    pub open: Callback<()>,
    pub close: Callback<()>,
    pub toggle: Callback<()>,
}

/// Closed at first.
#[hook]
pub fn use_open_state() -> OpenState {
    let is_open = use_state(|| false);
    OpenState {
        is_open: *is_open,
        open: set_to(&is_open, true),
        close: set_to(&is_open, false),
        toggle: set_to(&is_open, !*is_open),
    }
}

/// A callback that sets a state to whatever it is given.
pub fn set<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}

/// A callback that sets a state to one value.
pub fn set_to<T: Clone + 'static>(state: &UseStateHandle<T>, value: T) -> Callback<()> {
    set(state).reform(move |()| value.clone())
}

/// A callback that calls `first` and then `second`, as when a choice also closes its dialog.
pub fn chain<T: 'static>(first: Callback<T>, second: &Callback<()>) -> Callback<T> {
    let second = second.clone();
    Callback::from(move |value| {
        first.emit(value);
        second.emit(());
    })
}
