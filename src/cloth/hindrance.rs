//! How much the crossing threads hold two parallel threads apart.
//!
//! Go along the pair, and mark each crossing thread that passes between them:
//! `+` if the first of the pair is on top there, and `-` if the second is.
//!
//! ```text
//! first    1 0 1 1 1 1
//! second   0 1 0 1 1 0
//! marks    + - + . . +
//! ```
//!
//! Between unlike marks the two swap sides, so they cannot close up.
//! The closer those marks are, the further apart the threads are held.
//! Between like marks that are close together, one stays above and can ride over the other.
//! Where there are no marks, they lie side by side and just touch.

/// The hindrance of two threads that weave alike.
const SIDE_BY_SIDE: f32 = 0.5;

/// At each crossing, from 0 where one thread rides over the other to 1 in plain weave.
/// The threads repeat, and each says where it is on top.
pub fn hindrance(first: &[bool], second: &[bool]) -> Vec<f32> {
    let length = first.len();
    let marks: Vec<usize> = (0..length).filter(|&at| first[at] != second[at]).collect();
    let Some(&first_mark) = marks.first() else {
        return vec![SIDE_BY_SIDE; length];
    };
    let wrapped = |at: usize| if at < length { at } else { at - length };
    let next_marks = marks[1..].iter().copied().chain([first_mark + length]);
    let mut result = vec![0.0; length];
    for (&from, to) in marks.iter().zip(next_marks) {
        let closeness = 1.0 / (to - from) as f32;
        let value = if first[from] == first[wrapped(to)] {
            SIDE_BY_SIDE * (1.0 - 2.0 * closeness).max(0.0)
        } else {
            SIDE_BY_SIDE + (1.0 - SIDE_BY_SIDE) * closeness
        };
        for at in from..to {
            result[wrapped(at)] += value / 2.0;
            result[wrapped(at + 1)] += value / 2.0;
        }
    }
    result
}
