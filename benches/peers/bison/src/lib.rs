//! Bison and flex, in C.

use std::{ffi::c_int, sync::Mutex};

unsafe extern "C" {
    fn bison_calc(text: *const u8, length: c_int, sum: *mut i64) -> c_int;
}

/// The C side keeps its state in globals.
static GLOBALS: Mutex<()> = Mutex::new(());

pub fn calc(text: &str) -> Option<i64> {
    let _globals = GLOBALS.lock().ok()?;
    let mut sum = 0;
    // SAFETY: the function reads `length` bytes and writes one integer, and the lock is held.
    let status = unsafe { bison_calc(text.as_ptr(), text.len().try_into().ok()?, &mut sum) };
    (status == 0).then_some(sum)
}
