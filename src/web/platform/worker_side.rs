//! The workers' side of their exchange with the page.

use gloo::events::EventListener;
use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::app::work::WorkerState;

/// Answers each request in turn. Whatever is thrown here reaches the page as the worker's death.
pub fn start_worker() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut worker = WorkerState::new(js_sys::Date::now);
    let replies = scope.clone();
    let answer = move |event: &web_sys::Event| {
        let request = event
            .unchecked_ref::<MessageEvent>()
            .data()
            .unchecked_into::<Uint8Array>()
            .to_vec();
        let answer = worker
            .answer(&request)
            .expect_throw("the page sent a request that the worker cannot read");
        replies
            .post_message(&Uint8Array::from(&answer[..]))
            .unwrap_throw();
    };
    EventListener::new(&scope, "message", answer).forget();
    scope.post_message(&JsValue::NULL).unwrap_throw();
}
