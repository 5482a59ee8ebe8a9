//! Stable sorting, through one copy of the standard library's.

use std::cmp::Ordering;

use super::order::arrange;

/// Sorts `items`.
pub fn sort<T: Ord>(items: &mut [T]) {
    let positions = positions(items.len(), &|a, b| items[a].cmp(&items[b]));
    arrange(positions, &mut |a, b| items.swap(a, b));
}

/// Sorts `items` by `key`, and keeps the order of those with equal keys.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let positions = positions(items.len(), &|a, b| key(&items[a]).cmp(&key(&items[b])));
    arrange(positions, &mut |a, b| items.swap(a, b));
}

fn positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<_> = (0..count).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}
