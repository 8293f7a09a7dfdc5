use std::{pin::Pin, rc::Rc};

use futures::future::{AbortHandle, abortable};
use wasm_bindgen::{JsCast, closure::Closure};
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::platform::workers;
use crate::app::work::{Fallible, Job};

/// Work that ends when this is dropped.
pub struct Task(AbortHandle);

impl Task {
    pub fn spawn(work: Pin<Box<dyn Future<Output = ()>>>) -> Self {
        let (work, handle) = abortable(work);
        spawn_local(async { _ = work.await });
        Self(handle)
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// The latest answer to a question that may since have changed.
pub struct Awaited<T> {
    latest: Option<Fallible<Rc<T>>>,
    is_current: bool,
    pub retry: Callback<()>,
}

impl<T> Awaited<T> {
    /// An answer, perhaps to an earlier question, which is better to show than a flicker.
    pub fn latest(&self) -> Option<Rc<T>> {
        self.latest.clone()?.ok()
    }

    pub fn current(&self) -> Option<Rc<T>> {
        self.latest().filter(|_| self.is_current)
    }

    pub fn failure(&self) -> Option<String> {
        self.latest.clone().filter(|_| self.is_current)?.err()
    }

    pub fn is_pending(&self) -> bool {
        !self.is_current
    }
}

/// Asks again whenever the question changes, and gives up on the question before.
#[hook]
pub fn use_answer<Q, T, F>(question: Q, ask: F) -> Awaited<T>
where
    Q: Clone + PartialEq + 'static,
    T: 'static,
    F: AsyncFnOnce(Q) -> Fallible<T> + 'static,
{
    let attempt = use_state(|| 0_u32);
    let answered = use_state(|| None::<((Q, u32), Fallible<Rc<T>>)>);
    let (asked, setter) = ((question, *attempt), answered.setter());
    use_effect_with(asked.clone(), move |asked| {
        let asked = asked.clone();
        let task = Task::spawn(Box::pin(async move {
            let answer = ask(asked.0.clone()).await;
            setter.set(Some((asked, answer.map(Rc::new))));
        }));
        move || drop(task)
    });
    Awaited {
        latest: answered.as_ref().map(|(_, answer)| answer.clone()),
        is_current: answered
            .as_ref()
            .is_some_and(|(answered, _)| *answered == asked),
        retry: Callback::from(move |()| attempt.set(*attempt + 1)),
    }
}

/// Does a small job at once, so that the click and its answer share a frame, and gives a large one to a worker.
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
        Some(job) => workers::ask(job).await,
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

/// An element's inner width and height, which are 0 until it has been laid out.
#[hook]
pub fn use_size(node: &NodeRef) -> (i32, i32) {
    let size = use_state_eq(|| (0, 0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = |element: Element| {
            let measured = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                setter.set((measured.client_width(), measured.client_height()))
            });
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        };
        let watching = node.cast().and_then(watch);
        move || _ = watching.inspect(|(observer, _)| observer.disconnect())
    });
    *size
}

/// A callback that sets a state to whatever it is given.
pub fn setting<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}

/// A callback that sets a state to one value.
pub fn sets<T: Clone + 'static>(state: &UseStateHandle<T>, value: T) -> Callback<()> {
    setting(state).reform(move |()| value.clone())
}
