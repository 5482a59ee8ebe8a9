//! The values of `+`, `*` and `sep`.
//!
//! If anything could unwind while an item is held, the compiler would keep the item in memory to
//! drop it, and then copy it in wider pieces than it was stored in, which stalls the processor. So
//! the item is not dropped if making room for it panics, which takes a list of `isize::MAX` bytes.

use alloc::vec::Vec;
use core::mem::ManuallyDrop;

use crate::stack::Stack;

/// A list of one item, with room for a few more.
#[inline(always)]
pub fn list_of<T>(item: T) -> Vec<T> {
    let item = ManuallyDrop::new(item);
    let mut list = Vec::with_capacity(4);
    list.push(ManuallyDrop::into_inner(item));
    list
}

/// Adds `item` to the list on top of `lists`.
#[inline(always)]
pub fn append<T, const N: usize>(lists: &mut Stack<Vec<T>, N>, item: T) {
    let item = ManuallyDrop::new(item);
    let list = lists.top();
    while list.len() == list.capacity() {
        grow(list);
    }
    list.push(ManuallyDrop::into_inner(item));
}

#[cold]
#[inline(never)]
fn grow<T>(list: &mut Vec<T>) {
    list.reserve(1);
}
