//! A command parser that needs neither `std` nor an allocator, run here on the host.
//!
//! ```text
//! printf 'led 3 on\nwait 1 min 30 s\nstatus\n' | cargo run --example embedded
//! ```
//!
//! `console.rs` is the part that goes on a device. The package in `bare/` links it into a
//! `#![no_std]` `#![no_main]` program with no global allocator.

mod console;

use std::error::Error;
use std::io::{self, Write};

use console::Device;

fn main() -> Result<(), Box<dyn Error>> {
    let mut device = Device::default();
    for line in io::stdin().lines() {
        let mut reply = String::new();
        device.execute(&line?, &mut reply)?;
        io::stdout().write_all(reply.as_bytes())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each line, and the start of the reply to it.
    const DIALOGUE: [(&str, &str); 10] = [
        ("led 3 on", "ok"),
        ("LED 0 ON\r", "ok"),
        ("led 0 off", "ok"),
        ("speed -1200 rpm", "ok"),
        ("wait 1 min 30s 5 ms", "ok"),
        ("led 8 on", "error: number out of range"),
        ("wait 99999 min", "error: number out of range"),
        ("led 1", "error: expected `on` or `off`"),
        ("on", "error: expected a command"),
        ("status", "leds 00001000, -1200 rpm, 90005 ms"),
    ];

    fn assert_replies(replies: &str) {
        assert_eq!(replies.lines().count(), DIALOGUE.len(), "{replies}");
        for (reply, (line, expected)) in replies.lines().zip(DIALOGUE) {
            assert!(reply.starts_with(expected), "{line}: {reply}");
        }
    }

    #[test]
    fn runs_on_the_host() {
        let (mut device, mut replies) = (Device::default(), String::new());
        for (line, _) in DIALOGUE {
            device.execute(line, &mut replies).unwrap();
        }
        assert_replies(&replies);
    }

    /// Rust refuses to link a program that uses `alloc` and has no global allocator, or one that
    /// uses `std` and has its own panic handler.
    #[test]
    #[cfg(target_os = "linux")]
    fn runs_with_no_std_and_no_allocator() {
        use std::process::{Command, Stdio};

        let this_test = std::env::current_exe().unwrap();
        let mut cargo = Command::new(env!("CARGO"))
            .args(["run", "--quiet", "--offline", "--target-dir"])
            .arg(this_test.with_file_name("bare"))
            .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/embedded/bare"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let input = DIALOGUE.map(|(line, _)| format!("{line}\n")).concat();
        cargo.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = cargo.wait_with_output().unwrap();
        assert!(output.status.success());
        assert_replies(str::from_utf8(&output.stdout).unwrap());
    }
}
