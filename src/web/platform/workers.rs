//! The page's side of the two workers. Each takes one job at a time; a job whose asker has left is never sent.
//! A worker that dies or falls silent fails only the job in hand, and the next job starts a new one.

use std::{cell::RefCell, collections::VecDeque};

use futures::channel::oneshot;
use gloo::{events::EventListener, timers::callback::Timeout};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};

use super::page;
use crate::app::work::{Fallible, Job, Lane, Request};

pub const STOPPED: &str = "the work was stopped";
const DIED: &str = "the background worker stopped unexpectedly";
const UNBORN: &str = "the background worker could not start";

type Reply = oneshot::Sender<Fallible<Vec<u8>>>;

#[derive(Default)]
struct Line {
    worker: Option<(Worker, [EventListener; 2])>,
    is_starting: bool,
    waiting: VecDeque<(Vec<u8>, Reply)>,
    in_hand: Option<(Reply, Timeout)>,
}

thread_local! {
    static LINES: [RefCell<Line>; 2] = Default::default();
}

fn with_line<T>(lane: Lane, change: impl FnOnce(&mut Line) -> T) -> T {
    LINES.with(|lines| change(&mut lines[lane as usize].borrow_mut()))
}

/// Whether a failure was the worker's and not the job's, so that asking again may help.
pub fn is_passing(cause: &str) -> bool {
    [STOPPED, DIED, UNBORN]
        .iter()
        .any(|known| cause.starts_with(known))
}

pub async fn ask<J: Job>(job: J) -> Fallible<J::Answer> {
    let bytes = exchange(J::LANE, job.into()).await?;
    postcard::from_bytes(&bytes).map_err(|error| error.to_string())
}

/// For a job that can itself fail.
pub async fn ask_flat<T, J: Job<Answer = Fallible<T>>>(job: J) -> Fallible<T> {
    ask(job).await?
}

async fn exchange(lane: Lane, request: Request) -> Fallible<Vec<u8>> {
    let bytes = postcard::to_allocvec(&request).map_err(|error| error.to_string())?;
    let (reply, answer) = oneshot::channel();
    with_line(lane, |line| line.waiting.push_back((bytes, reply)));
    advance(lane);
    answer.await.unwrap_or_else(|_| Err(DIED.to_owned()))
}

/// Ends the heavy job in hand at once.
pub fn stop() {
    if with_line(Lane::Heavy, |line| line.in_hand.is_some()) {
        terminate(Lane::Heavy, STOPPED);
    }
}

/// Starts the worker if there is none, or gives it the next job if it is free.
pub fn advance(lane: Lane) {
    with_line(lane, |line| {
        line.waiting.retain(|(_, reply)| !reply.is_canceled());
        let Some((worker, _)) = &line.worker else {
            if !std::mem::replace(&mut line.is_starting, true) {
                spawn_local(start(lane));
            }
            return;
        };
        let Some((request, reply)) = line
            .in_hand
            .is_none()
            .then(|| line.waiting.pop_front())
            .flatten()
        else {
            return;
        };
        // If the message cannot be sent, the watchdog reports it like any other silence.
        _ = worker.post_message(&Uint8Array::from(&request[..]));
        let patience = if lane == Lane::Quick { 10_000 } else { 180_000 };
        line.in_hand = Some((
            reply,
            Timeout::new(patience, move || {
                spawn_local(async move { terminate(lane, DIED) })
            }),
        ));
    });
}

async fn start(lane: Lane) {
    let started = page::start_worker().await;
    with_line(lane, |line| line.is_starting = false);
    let worker: Worker = match started {
        Ok(worker) => worker.unchecked_into(),
        Err(error) => {
            let cause = format!("{UNBORN} ({})", page::cause_of(&error));
            return with_line(lane, |line| {
                line.waiting
                    .drain(..)
                    .for_each(|(_, reply)| _ = reply.send(Err(cause.clone())))
            });
        }
    };
    let answered = EventListener::new(&worker, "message", move |event| {
        let answer = event
            .unchecked_ref::<MessageEvent>()
            .data()
            .unchecked_into::<Uint8Array>()
            .to_vec();
        if let Some((reply, _)) = with_line(lane, |line| line.in_hand.take()) {
            _ = reply.send(Ok(answer));
        }
        advance(lane);
    });
    let died = EventListener::new(&worker, "error", move |_| {
        spawn_local(async move { terminate(lane, DIED) })
    });
    with_line(lane, |line| line.worker = Some((worker, [answered, died])));
    advance(lane);
}

fn terminate(lane: Lane, cause: &str) {
    let (worker, in_hand, has_more) = with_line(lane, |line| {
        (
            line.worker.take(),
            line.in_hand.take(),
            !line.waiting.is_empty(),
        )
    });
    worker.inspect(|(worker, _)| worker.terminate());
    if let Some((reply, _)) = in_hand {
        _ = reply.send(Err(cause.to_owned()));
    }
    if has_more {
        advance(lane);
    }
}
