//! The page's side of the workers.
//!
//! Each takes one job at a time, and a job whose asker has left is never sent.
//! A worker that dies or falls silent fails only the job in hand, and the next job starts another.

use std::{
    cell::RefCell,
    collections::{HashMap, VecDeque},
};

use futures::channel::oneshot;
use gloo::{events::EventListener, timers::callback::Timeout};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};

use super::page;
use crate::app::{
    Fallible, WorkerError,
    work::{Job, Lane, Request},
};

type Reply = oneshot::Sender<Result<Vec<u8>, WorkerError>>;

struct Waiting {
    request: Vec<u8>,
    reply: Reply,
    /// Lower ranks go first, and equal ones in the order of asking.
    rank: u32,
}

/// A worker and the jobs that wait for it.
#[derive(Default)]
struct Queue {
    worker: Option<(Worker, [EventListener; 2])>,
    is_starting: bool,
    waiting: VecDeque<Waiting>,
    in_hand: Option<(Reply, Timeout)>,
}

thread_local! {
    static QUEUES: RefCell<HashMap<Lane, Queue>> = RefCell::default();
}

fn with_queue<T>(lane: Lane, change: impl FnOnce(&mut Queue) -> T) -> T {
    QUEUES.with_borrow_mut(|queues| change(queues.entry(lane).or_default()))
}

pub async fn ask<J: Job>(job: J) -> Result<J::Answer, WorkerError> {
    ask_ranked(job, 0).await
}

/// The job waits behind those of a lower rank.
pub async fn ask_ranked<J: Job>(job: J, rank: u32) -> Result<J::Answer, WorkerError> {
    let bytes = exchange(J::LANE, job.into(), rank).await?;
    postcard::from_bytes(&bytes).map_err(|_| WorkerError::Garbled)
}

/// For a heavy job that may run for seconds. If its asker leaves, the worker is ended.
pub async fn ask_or_stop<J: Job>(job: J) -> Result<J::Answer, WorkerError> {
    struct StopIfAbandoned;
    impl Drop for StopIfAbandoned {
        fn drop(&mut self) {
            spawn_local(async {
                let is_abandoned = |(reply, _): &(Reply, Timeout)| reply.is_canceled();
                if with_queue(Lane::Heavy, |it| {
                    it.in_hand.as_ref().is_some_and(is_abandoned)
                }) {
                    terminate(Lane::Heavy, WorkerError::Stopped);
                }
            });
        }
    }
    let _guard = StopIfAbandoned;
    ask(job).await
}

/// For a job that can itself fail.
pub async fn try_job<T, J: Job<Answer = Fallible<T>>>(job: J) -> Fallible<T> {
    ask(job).await?
}

async fn exchange(lane: Lane, request: Request, rank: u32) -> Result<Vec<u8>, WorkerError> {
    let request = postcard::to_allocvec(&request).map_err(|_| WorkerError::Garbled)?;
    let (reply, answer) = oneshot::channel();
    let lane = least_busy(lane);
    with_queue(lane, |queue| {
        let place = queue.waiting.partition_point(|job| job.rank <= rank);
        queue.waiting.insert(
            place,
            Waiting {
                request,
                reply,
                rank,
            },
        );
    });
    advance(lane);
    answer.await.unwrap_or(Err(WorkerError::Died))
}

/// A page of swatches is shared between two workers. A single picture never starts the second.
fn least_busy(lane: Lane) -> Lane {
    let waiting = |lane| {
        with_queue(lane, |queue| {
            let wanted = queue.waiting.iter().filter(|job| !job.reply.is_canceled());
            wanted.count()
        })
    };
    if lane == Lane::Cloth && waiting(Lane::Cloth) > waiting(Lane::SpareCloth) + 1 {
        Lane::SpareCloth
    } else {
        lane
    }
}

/// Ends the heavy job in hand at once.
pub fn stop() {
    stop_lane(Lane::Heavy);
}

/// Ends the pictures of cloth in hand at once.
pub fn stop_cloth() {
    stop_lane(Lane::Cloth);
    stop_lane(Lane::SpareCloth);
}

fn stop_lane(lane: Lane) {
    if with_queue(lane, |queue| queue.in_hand.is_some()) {
        terminate(lane, WorkerError::Stopped);
    }
}

/// Starts the worker if there is none, or gives it the next job if it is free.
pub fn advance(lane: Lane) {
    with_queue(lane, |queue| {
        queue.waiting.retain(|job| !job.reply.is_canceled());
        let Some((worker, _)) = &queue.worker else {
            if !std::mem::replace(&mut queue.is_starting, true) {
                spawn_local(start(lane));
            }
            return;
        };
        if queue.in_hand.is_some() {
            return;
        }
        let Some(Waiting { request, reply, .. }) = queue.waiting.pop_front() else {
            return;
        };
        // If the message cannot be sent, the timer reports it like any other silence.
        _ = worker.post_message(&Uint8Array::from(&request[..]));
        let patience = if lane == Lane::Quick { 10_000 } else { 180_000 };
        queue.in_hand = Some((reply, Timeout::new(patience, move || give_up_on(lane))));
    });
}

async fn start(lane: Lane) {
    let started = page::start_worker().await;
    with_queue(lane, |queue| queue.is_starting = false);
    let worker: Worker = match started {
        Ok(worker) => worker.unchecked_into(),
        Err(error) => {
            let browser_says = page::cause_of(&error);
            let cause = WorkerError::NotStarted { browser_says };
            for Waiting { reply, .. } in
                with_queue(lane, |queue| std::mem::take(&mut queue.waiting))
            {
                _ = reply.send(Err(cause.clone()));
            }
            return;
        }
    };
    let answered = EventListener::new(&worker, "message", move |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if let Some((reply, _)) = with_queue(lane, |queue| queue.in_hand.take()) {
            _ = reply.send(Ok(data.unchecked_into::<Uint8Array>().to_vec()));
        }
        advance(lane);
    });
    let died = EventListener::new(&worker, "error", move |_| give_up_on(lane));
    with_queue(lane, |queue| {
        queue.worker = Some((worker, [answered, died]))
    });
    advance(lane);
}

/// In a task of its own, since it drops the listener or the timer that calls it.
fn give_up_on(lane: Lane) {
    spawn_local(async move { terminate(lane, WorkerError::Died) });
}

fn terminate(lane: Lane, cause: WorkerError) {
    if let Some((worker, _)) = with_queue(lane, |queue| queue.worker.take()) {
        worker.terminate();
    }
    if let Some((reply, _)) = with_queue(lane, |queue| queue.in_hand.take()) {
        _ = reply.send(Err(cause));
    }
    if with_queue(lane, |queue| !queue.waiting.is_empty()) {
        advance(lane);
    }
}
