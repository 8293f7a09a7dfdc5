use yew::prelude::*;

use crate::{
    app::{Action, Notice, Query, link, work::Count},
    catalogue::{MAX_COUNTED_SIDE, grouped},
    render::Layout,
    weave::{Pattern, Size},
    web::{
        handle::AppProps,
        hooks::use_answer,
        parts::{MiniGrid, number_field, waiting},
        platform::workers,
    },
};

const COLUMNS: [(&str, &str); 4] = [
    ("All grids", "|Bn|"),
    ("Distinct grids", "classes of Bn"),
    ("Weaves", "|Qn|"),
    ("Distinct weaves", "classes of Qn"),
];
const SIDES_IN_THE_PAPER: usize = 6;
const SIDES_IN_THE_TABLE: usize = 9;

#[component]
pub fn CountsScreen(AppProps { app }: &AppProps) -> Html {
    let squares: Vec<Size> = (1..=SIDES_IN_THE_TABLE)
        .map(|side| Size::of(side, side))
        .collect();
    let chosen = app.state.counted.unwrap_or(Size::of(4, 6));
    let [table, single] = [
        use_answer(
            Count {
                sizes: squares.clone(),
            },
            workers::ask_flat,
        ),
        use_answer(
            Count {
                sizes: vec![chosen],
            },
            workers::ask_flat,
        ),
    ];
    let (ends, picks) = chosen.into();
    let count = app.with(|app, (ends, picks)| {
        app.act(Size::new(ends, picks).map_or_else(
            |cause| Action::Notify(Notice::problem(cause)),
            Action::Count,
        ))
    });
    let figure = |(column, count): (&(&str, &str), &String)| {
        html! {
            <div>
                <dt>{ column.0 }</dt>
                <dd>{ digits(count) }</dd>
            </div>
        }
    };
    html! {
        <div class="stack roomy counts">
            <header>
                <h1>{ "How many weaves are there?" }</h1>
                <p class="hint">
                    { "Every figure on this page is computed, exactly, as the page opens." }
                </p>
            </header>
            <div class="lessons">
                { lesson(&["1100/0110/0011/1001", "0110/0011/1001/1100", "1001/1100/0110/0011"], "Shifts are one cloth", "A weave repeats, so it does not matter at which end or pick you begin to write it. These grids are one class, and count once.") }
                { lesson(&["1010/0110/1011/0111"], "Every thread must interlace", "A column or row of one colour is a thread that lies loose, like the third end here. The grids without any are the weaves.") }
                { lesson(&["1010/0101/1010/0101", "1000/0100/0010/0001", "1000/0100/0001/0010"], "Classes differ in size", "These have 2, 4 and 16 different shifts, so dividing will not count the classes. Burnside’s lemma does: average the number of grids that each shift leaves unchanged.") }
            </div>
            <section class="card stack" aria-label="Square repeats">
                <h2>{ "Square repeats" }</h2>
                { table.current().map_or_else(|| waiting(&table, "Counting"), |rows| square_table(&squares, &rows)) }
                <p class="hint">
                    { format!("Sizes up to {SIDES_IN_THE_PAPER} × {SIDES_IN_THE_PAPER}, above the heavy line, are in K. Yordzhev’s paper “An example for the use of bitwise operations in programming”, on which Weave Atlas is based.") }
                </p>
            </section>
            <section class="card stack" aria-label="Any size">
                <h2>{ "Any size" }</h2>
                <div class="row">
                    { number_field("Ends", ends, count.reform(move |ends| (ends, picks))) }
                    { number_field("Picks", picks, count.reform(move |picks| (ends, picks))) }
                    <span class="hint">{ format!("up to {MAX_COUNTED_SIDE} each") }</span>
                </div>
                <dl class="long-figures" aria-live="polite">
                    { for single.current().iter().flat_map(|rows| COLUMNS.iter().zip(&rows[0]).map(figure)) }
                </dl>
                <div class="when-filled">{ waiting(&single, "Counting") }</div>
            </section>
        </div>
    }
}

/// A long number may break after any comma.
fn digits(count: &str) -> Html {
    grouped(count)
        .split_inclusive(',')
        .map(|group| {
            html! {
                <>
                    { group }
                    <wbr />
                </>
            }
        })
        .collect()
}

fn lesson(grids: &[&str], heading: &'static str, text: &'static str) -> Html {
    let grid = |cells: &&str| {
        cells
            .parse::<Pattern>()
            .ok()
            .map(|pattern| html! { <MiniGrid {pattern} layout={Layout::AsWritten} side=72 /> })
    };
    html! {
        <section class="card stack">
            <div class="row">{ for grids.iter().filter_map(grid) }</div>
            <h2>{ heading }</h2>
            <p>{ text }</p>
        </section>
    }
}

fn square_table(sizes: &[Size], rows: &[[String; 4]]) -> Html {
    let row = |(size, counts): (&Size, &[String; 4])| {
        let browse = link::to_catalogue(
            Query {
                size: *size,
                ..Query::default()
            }
            .restarted(),
        );
        html! {
            <tr class={(size.ends() == SIDES_IN_THE_PAPER).then_some("last-in-paper")}>
                <th scope="row">
                    <a href={browse}>{ format!("{size:#}") }</a>
                </th>
                { for counts.iter().map(|count| html! { <td>{ digits(count) }</td> }) }
            </tr>
        }
    };
    html! {
        <table>
            <thead>
                <tr>
                    <th scope="col">{ "Size" }</th>
                    { for COLUMNS.map(|(name, symbol)| html! { <th scope="col">{ name }<small>{ symbol }</small></th> }) }
                </tr>
            </thead>
            <tbody>{ for sizes.iter().zip(rows).map(row) }</tbody>
        </table>
    }
}
