//! The console in a program with no `std`, no `main` of Rust's and no allocator.
//!
//! So that it runs on Linux, C's `getchar` and `putchar` stand in for a serial port.

#![no_std]
#![no_main]

#[path = "../console.rs"]
mod console;

use core::ffi::c_int;
use core::fmt::{self, Write};

#[link(name = "c")]
unsafe extern "C" {
    safe fn getchar() -> c_int;
    safe fn putchar(byte: c_int) -> c_int;
    safe fn abort() -> !;
}

struct Serial;

impl Write for Serial {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.bytes().all(|byte| putchar(byte.into()) >= 0) { Ok(()) } else { Err(fmt::Error) }
    }
}

fn serve() -> fmt::Result {
    let mut device = console::Device::default();
    let (mut buffer, mut length) = ([0; 80], 0_usize);
    while let Ok(byte) = u8::try_from(getchar()) {
        if byte != b'\n' {
            if let Some(slot) = buffer.get_mut(length) {
                *slot = byte;
            }
            length = length.saturating_add(1);
            continue;
        }
        match buffer.get(..length).map(str::from_utf8) {
            Some(Ok(line)) => device.execute(line, &mut Serial)?,
            Some(Err(_)) => writeln!(Serial, "error: the line is not UTF-8")?,
            None => writeln!(Serial, "error: the line is longer than {} bytes", buffer.len())?,
        }
        length = 0;
    }
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    serve().is_err().into()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

/// The host's precompiled `core` refers to this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
