//! Sums over a grid of numbers that wraps round both ways, stored a row at a time.
//!
//! They run over plain slices, which the compiler turns into SIMD.

/// Sets each value of `result` to how far its two neighbours in the row pull it: `a - 2b + c`.
pub fn bend_along_rows(values: &[f32], width: usize, result: &mut [f32]) {
    bend_inside(values, 1, result);
    let rows = values.chunks_exact(width);
    for (row, result) in rows.zip(result.chunks_exact_mut(width)) {
        let last = width - 1;
        result[0] = row[last] + row[1] - 2.0 * row[0];
        result[last] = row[last - 1] + row[0] - 2.0 * row[last];
    }
}

/// The same for its neighbours in the column.
pub fn bend_along_columns(values: &[f32], width: usize, result: &mut [f32]) {
    bend_inside(values, width, result);
    let last_row = values.len() - width;
    for top in 0..width {
        let bottom = last_row + top;
        result[top] = values[bottom] + values[top + width] - 2.0 * values[top];
        result[bottom] = values[bottom - width] + values[top] - 2.0 * values[bottom];
    }
}

fn bend_inside(values: &[f32], step: usize, result: &mut [f32]) {
    let length = values.len() - 2 * step;
    let before = &values[..length];
    let here = &values[step..][..length];
    let after = &values[2 * step..][..length];
    let result = &mut result[step..][..length];
    for at in 0..length {
        result[at] = before[at] + after[at] - 2.0 * here[at];
    }
}

/// Copies the values into `result`, starting `by` places on and wrapping round.
pub fn rotate(values: &[f32], by: usize, result: &mut [f32]) {
    let (head, tail) = values.split_at(by);
    result[..tail.len()].copy_from_slice(tail);
    result[tail.len()..].copy_from_slice(head);
}
