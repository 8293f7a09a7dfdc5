//! Yordzhev's method, corrected: try every matrix in order and keep those that no shift makes
//! smaller.
//!
//! This is the plain twin of the walk and the yardstick of the benchmarks. The paper's listing
//! leaves out the shifts of columns alone, and so finds too many classes; here every shift is
//! tried.

use super::Scope;
use crate::weave::Size;

/// Calls `visit` with the rows of each representative, in order. Sides go up to 8.
pub fn visit_representatives(size: Size, scope: Scope, mut visit: impl FnMut(&[u32])) {
    let full = (1 << size.ends()) - 1;
    let mut rows = vec![0; size.picks()];
    loop {
        if is_least(&rows, size.ends()) && (scope == Scope::AllGrids || is_weave(&rows, full)) {
            visit(&rows);
        }
        let Some(last_open) = rows.iter().rposition(|&row| row != full) else {
            return;
        };
        rows[last_open] += 1;
        rows[last_open + 1..].fill(0);
    }
}

fn is_weave(rows: &[u32], full: u32) -> bool {
    rows.iter().all(|&row| row != 0 && row != full)
        && rows.iter().fold(full, |all, row| all & row) == 0
        && rows.iter().fold(0, |any, row| any | row) == full
}

fn is_least(rows: &[u32], ends: usize) -> bool {
    let picks = rows.len();
    let mut rotated = [0; 8];
    let mut shifted = [0; 8];
    rotated[..picks].copy_from_slice(rows);
    for _ in 0..ends {
        for first in 0..picks {
            for pick in 0..picks {
                shifted[pick] = rotated[(first + pick) % picks];
            }
            if shifted[..picks] < *rows {
                return false;
            }
        }
        for row in &mut rotated[..picks] {
            *row = (*row >> 1) | ((*row & 1) << (ends - 1));
        }
    }
    true
}
