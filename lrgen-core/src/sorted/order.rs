//! The positions of some keys, in the order of those keys.

use std::cmp::Ordering;

/// A longer run is split, so that an insertion moves little.
const LONGEST_RUN: usize = 512;

/// Positions, in runs that are not empty.
#[derive(Clone, Debug, Default)]
pub(super) struct Order(Vec<Vec<usize>>);

/// Where in an [`Order`] a missing key belongs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gap {
    run: usize,
    index: usize,
}

impl Order {
    /// The position of a key. `compare` tells how the key at a position relates to it.
    pub fn find(&self, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, Gap> {
        let Some((_, later)) = self.0.split_first() else { return Err(Gap { run: 0, index: 0 }) };
        let run = later.partition_point(|run| compare(run[0]).is_le());
        let positions = self.0[run].as_slice();
        let (mut index, mut end) = (0, positions.len());
        while index < end {
            let middle = (index + end) / 2;
            match compare(positions[middle]) {
                Ordering::Less => index = middle + 1,
                Ordering::Equal => return Ok(positions[middle]),
                Ordering::Greater => end = middle,
            }
        }
        Err(Gap { run, index })
    }

    pub fn insert(&mut self, Gap { run, index }: Gap, position: usize) {
        if self.0.is_empty() {
            self.0.push(Vec::new());
        }
        self.0[run].insert(index, position);
        if self.0[run].len() > LONGEST_RUN {
            let second_half = self.0[run].split_off(LONGEST_RUN / 2);
            self.0.insert(run + 1, second_half);
        }
    }

    pub fn positions(&self) -> Vec<usize> {
        self.0.concat()
    }
}

/// Brings the item at `positions[i]` to `i`, for every `i`.
pub(super) fn arrange(mut positions: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..positions.len() {
        let mut at = start;
        loop {
            let from = std::mem::replace(&mut positions[at], at);
            if from == start || from == at {
                break;
            }
            swap(at, from);
            at = from;
        }
    }
}
