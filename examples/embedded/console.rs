//! The serial console of a small device. It uses only `core`.

use core::fmt::{self, Write};
use core::num::ParseIntError;

enum Command {
    Led { number: u8, lit: bool },
    Speed(i16),
    Wait { milliseconds: u32 },
    Status,
}

lrgen::grammar! {
    #[ignore_case]
    grammar Console;
    type Error = BadNumber;

    skip r"[ \t\r]+";
    #[name = "a number"]
    token NUMBER = "-?[0-9]+";

    #[name = "a command"]
    pub rule command -> Command {
        "led" number:led lit:switch => Command::Led { number, lit },
        "speed" rpm:NUMBER "rpm"? => Command::Speed(rpm.parse()?),
        "stop" => Command::Speed(0),
        "wait" milliseconds:duration => Command::Wait { milliseconds },
        "status" => Command::Status,
    }

    rule led -> u8 { n:NUMBER => n.parse().ok().filter(|&n| n < 8).ok_or(BadNumber)? }

    rule switch -> bool { "on" => true, "off" => false }

    // With no allocator there is no `Vec` for a `+` to build, so the rule adds up as it goes.
    rule duration -> u32 {
        time,
        sum:duration more:time => sum.checked_add(more).ok_or(BadNumber)?,
    }

    rule time -> u32 { n:NUMBER unit:unit => unit.checked_mul(n.parse()?).ok_or(BadNumber)? }

    rule unit -> u32 { "ms" => 1, "s" => 1_000, "min" => 60_000 }
}

struct BadNumber;

impl From<ParseIntError> for BadNumber {
    fn from(_: ParseIntError) -> Self {
        Self
    }
}

impl fmt::Display for BadNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("number out of range")
    }
}

/// Stands in for the hardware.
#[derive(Default)]
pub struct Device {
    leds: u8,
    rpm: i16,
    clock: u32,
}

impl Device {
    /// Carries out one line, and writes the reply.
    pub fn execute(&mut self, line: &str, reply: &mut impl Write) -> fmt::Result {
        // No command needs more than four stack entries, so the parser takes no room for more.
        match Console::command().fixed::<4>().parse(line) {
            Ok(Command::Led { number, lit: true }) => self.leds |= 1 << number,
            Ok(Command::Led { number, lit: false }) => self.leds &= !(1 << number),
            Ok(Command::Speed(rpm)) => self.rpm = rpm,
            Ok(Command::Wait { milliseconds }) => {
                self.clock = self.clock.wrapping_add(milliseconds);
            }
            Ok(Command::Status) => {
                return writeln!(
                    reply,
                    "leds {:08b}, {} rpm, {} ms",
                    self.leds, self.rpm, self.clock
                );
            }
            Err(error) => return writeln!(reply, "error: {error}"),
        }
        writeln!(reply, "ok")
    }
}
