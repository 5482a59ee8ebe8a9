//! A stack that lives inline until it is deep.
//!
//! Pushes and pops touch only a window of the top `N` items. With `alloc`, a cold path moves half
//! a window to or from the heap; without it, the depth limit keeps the stack within the window.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cell::Cell;
use core::mem::{self, ManuallyDrop};

use arrayvec::ArrayVec;

use crate::tables::inconsistent;

/// A stack whose top `N` items are inline.
///
/// A `Cell` hides an enum's spare tags from `Option`. Without it, a pop would test the item's tag
/// and copy it in two odd pieces, which the processor cannot forward from store to load.
pub struct Stack<T, const N: usize> {
    window: ArrayVec<Cell<T>, N>,
    #[cfg(feature = "alloc")]
    spilled: Vec<Cell<T>>,
}

impl<T, const N: usize> Default for Stack<T, N> {
    #[inline(always)]
    fn default() -> Self {
        Self::new()
    }
}

impl<T, const N: usize> Stack<T, N> {
    /// An empty stack.
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            window: ArrayVec::new(),
            #[cfg(feature = "alloc")]
            spilled: Vec::new(),
        }
    }

    /// Puts `item` on top.
    #[inline]
    pub fn push(&mut self, item: T) {
        // With nothing to drop on a panic, the item can be built in its slot instead of copied.
        let item = ManuallyDrop::new(item);
        #[cfg(feature = "alloc")]
        if self.window.len() >= N {
            self.spill();
        }
        if let Err(refused) = self.window.try_push(Cell::new(ManuallyDrop::into_inner(item))) {
            mem::forget(refused);
            inconsistent()
        }
    }

    /// Takes the top item, which the tables guarantee to be there.
    #[inline]
    pub fn pop(&mut self) -> T {
        self.fill_window();
        match self.window.pop() {
            Some(item) => item.into_inner(),
            None => inconsistent(),
        }
    }

    /// The top item, which the tables guarantee to be there.
    #[inline]
    pub fn top(&mut self) -> &mut T {
        self.fill_window();
        match self.window.last_mut() {
            Some(item) => item.get_mut(),
            None => inconsistent(),
        }
    }

    /// Drops the top item.
    #[inline]
    pub fn discard(&mut self) {
        self.pop();
    }

    pub(crate) fn has_room(&self) -> bool {
        !self.window.is_full() || cfg!(feature = "alloc") && N > 0
    }

    #[inline(always)]
    fn fill_window(&mut self) {
        #[cfg(feature = "alloc")]
        if self.window.is_empty() {
            self.unspill();
        }
    }

    #[cfg(feature = "alloc")]
    #[cold]
    #[inline(never)]
    fn spill(&mut self) {
        self.spilled.extend(self.window.drain(..N.div_ceil(2)));
    }

    #[cfg(feature = "alloc")]
    #[cold]
    #[inline(never)]
    fn unspill(&mut self) {
        let from = self.spilled.len().saturating_sub(N.div_ceil(2));
        self.window.extend(self.spilled.drain(from..));
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;

    fn behaves_as_a_vec<const N: usize>() {
        let (mut stack, mut model) = (Stack::<usize, N>::new(), Vec::new());
        for round in 0..40 {
            for item in 0..round * 7 % 23 {
                stack.push(item);
                model.push(item);
            }
            for _ in 0..model.len().min(round * 5 % 19) {
                assert_eq!(Some(stack.pop()), model.pop());
            }
        }
    }

    #[test]
    fn spilling_keeps_the_order() {
        behaves_as_a_vec::<1>();
        behaves_as_a_vec::<3>();
        behaves_as_a_vec::<16>();
    }
}
