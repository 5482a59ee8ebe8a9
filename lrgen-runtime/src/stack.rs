//! A stack that lives inline until it is deep.
//!
//! Pushes and pops touch only a window of the top `N` items. With `alloc`, a cold path moves half
//! a window to or from the heap; without it, the depth limit keeps the stack within the window.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use arrayvec::ArrayVec;

/// A stack whose top `N` items are inline.
#[derive(Clone, Debug)]
pub struct Stack<T, const N: usize> {
    window: ArrayVec<T, N>,
    #[cfg(feature = "alloc")]
    spilled: Vec<T>,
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
        #[cfg(feature = "alloc")]
        if self.window.is_full() {
            self.spill();
        }
        self.window.push(item);
    }

    /// Takes the top item, which the tables guarantee to be there.
    #[inline]
    pub fn pop(&mut self) -> T {
        self.try_pop().expect("the value of a symbol on the stack")
    }

    /// The top item, which the tables guarantee to be there.
    #[inline]
    pub fn top(&mut self) -> &mut T {
        self.fill_window();
        self.window.last_mut().expect("the value of a symbol on the stack")
    }

    /// Drops the top item.
    #[inline]
    pub fn discard(&mut self) {
        self.pop();
    }

    #[inline(always)]
    pub(crate) fn try_pop(&mut self) -> Option<T> {
        self.fill_window();
        self.window.pop()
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
            for _ in 0..round * 5 % 19 {
                assert_eq!(stack.try_pop(), model.pop());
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
