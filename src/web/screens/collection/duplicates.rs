//! Duplicates among dropped files, and among the kept weaves.

use std::rc::Rc;

use yew::prelude::*;

use super::{ScanButtons, groups::DuplicateGroups};
use crate::{
    app::{
        Action, Fallible, Report, Task,
        collection::{Collection, Member, Scan, possible_duplicates},
        tasks::kept_entries,
    },
    catalogue::grouped,
    formats::Warning,
    render::words::{counted, sentence},
    web::{
        handle::{App, AppProps},
        hooks::use_answer,
        host::Browser,
        parts::{Button, Progress, SamenessCheckboxes, Waiting},
    },
};

const EXPLANATION: &str = "Drop files or a folder anywhere on this page. \
    They are grouped by weave, whatever their start, size, colours or threading. \
    Nothing is changed, kept or sent anywhere.";

#[component]
pub fn DuplicatesTab(AppProps { app }: &AppProps) -> Html {
    let collection = app.state.collection.clone().unwrap_or_default();
    let kept = use_answer(collection.clone(), load_candidates);
    html! {
        <div class="stack roomy">
            if let Some(scan) = &app.state.scan {
                if scan.is_running {
                    <ScanProgress tried={scan.tried} total={scan.total} />
                } else {
                    <ScanResults {app} scan={Scan::clone(scan)} />
                }
            }
            <section
                class="panel stack dropzone"
                aria-label="Search files"
            >
                <h2>{ "Which of your drafts are the same?" }</h2>
                <p class="hint">{ EXPLANATION }</p>
                <ScanButtons {app} />
                <SamenessCheckboxes {app} />
            </section>
            if collection.summaries().len() > 1 {
                <section class="stack" aria-label="In your collection">
                    <h2>{ "In your collection" }</h2>
                    if let Some(members) = kept.latest() {
                        <DuplicateGroups {app} {members} are_kept=true />
                    } else {
                        <Waiting label="Reading" status={kept.status()} />
                    }
                </section>
            }
        </div>
    }
}

/// The kept weaves that might have duplicates, oldest first.
/// Those that cannot be read are left out here, and reported under Kept.
async fn load_candidates(collection: Rc<Collection>) -> Fallible<Vec<Member>> {
    let all = collection.summaries();
    let indices = possible_duplicates(all.iter());
    let summaries = indices.iter().rev().map(|index| all[*index].clone());
    let entries = kept_entries(&Browser, summaries.collect()).await;
    Ok(entries.into_iter().flatten().map(Member::kept).collect())
}

#[derive(Properties, PartialEq)]
struct ScanProgressProps {
    tried: usize,
    total: usize,
}

#[component]
fn ScanProgress(props: &ScanProgressProps) -> Html {
    let label = format!(
        "Read {} of {}",
        grouped(props.tried),
        counted(props.total, "file")
    );
    let share = props.tried as f64 / props.total.max(1) as f64;
    let on_stop = |()| App::latest().act(Action::Stop);
    html! {
        <div class="panel">
            <Progress {label} {share} {on_stop} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ScanResultsProps {
    app: App,
    scan: Scan,
}

#[component]
fn ScanResults(ScanResultsProps { app, scan }: &ScanResultsProps) -> Html {
    let drafts = scan.drafts.clone();
    let keep_all = app.with(move |app, ()| {
        let entries = drafts.iter().map(|member| member.entry.clone());
        app.run(Task::KeepAll(entries.collect()));
    });
    let close = app.sends(Report::Scan(None).into());
    let unreadable = counted(scan.unreadable.len(), "file");
    let has_guesses = |member: &&Member| !member.warnings.is_empty();
    let guessed: Vec<&Member> = scan.drafts.iter().filter(has_guesses).collect();
    let guessed_files = counted(guessed.len(), "file");
    html! {
        <section class="stack" aria-label="In these files">
            <div class="row">
                <h2>{ "In these files" }</h2>
                <p class="grow hint">{ describe(scan) }</p>
                <Button
                    label="Keep them all"
                    is_enabled={!scan.drafts.is_empty()}
                    on_click={keep_all}
                />
                <Button label="Close these results" on_click={close} />
            </div>
            <DuplicateGroups {app} members={&scan.drafts} are_kept=false />
            if !scan.unreadable.is_empty() {
                <div class="panel stack">
                    <h3 class="plain">{ format!("{unreadable} could not be read") }</h3>
                    <ul class="stack tight prose">
                        for (path, cause) in scan.unreadable.iter() {
                            <FileRemark path={path.clone()} remark={sentence(cause)} />
                        }
                    </ul>
                </div>
            }
            if !guessed.is_empty() {
                <details class="panel guesses">
                    <summary>
                        { format!("Something was guessed or left out in {guessed_files}") }
                    </summary>
                    <ul class="stack tight prose">
                        for member in guessed {
                            <FileRemark
                                path={member.name.clone()}
                                remark={Warning::all_in_words(&member.warnings)}
                            />
                        }
                    </ul>
                </details>
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct FileRemarkProps {
    path: AttrValue,
    remark: AttrValue,
}

#[component]
fn FileRemark(FileRemarkProps { path, remark }: &FileRemarkProps) -> Html {
    html! {
        <li>
            <strong>{ path }</strong>
            { format!(": {remark}") }
        </li>
    }
}

fn describe(scan: &Scan) -> String {
    let mut text = format!("Read {}.", counted(scan.drafts.len(), "draft"));
    if scan.tried < scan.total {
        let unread = counted(scan.total - scan.tried, "file");
        text += &format!(" Stopped with {unread} unread.");
    }
    if scan.passed_over > 0 {
        let others = counted(scan.passed_over, "file");
        text += &format!(" Passed over {others} of other kinds.");
    }
    text
}
