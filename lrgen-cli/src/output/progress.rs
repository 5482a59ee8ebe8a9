//! Shows on a terminal that long work goes on.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// The time between two frames. Work that ends before the first shows nothing.
const FRAME: Duration = Duration::from_millis(250);

/// Does `work`, with a spinner and `message` on standard error while it lasts.
pub fn during<T>(message: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (working, done) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})");
            let spinner = ProgressBar::new_spinner()
                .with_style(style.expect("the template is well formed"))
                .with_message(message.to_owned());
            while done.recv_timeout(FRAME) == Err(RecvTimeoutError::Timeout) {
                spinner.tick();
            }
            spinner.finish_and_clear();
        });
        // Dropping the sender, also in a panic, stops the spinner.
        let _working = working;
        work()
    })
}
