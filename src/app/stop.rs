//! Ctrl-C and `--timeout` for a script.

use std::io::Write;
use std::time::Duration;
use std::{io, process, thread};

use super::Status;
use crate::math::Control;

/// How long a stopped script may take to report its place. One operation on huge integers, or a
/// write to a full pipe, does not look at the flag.
const GRACE: Duration = Duration::from_secs(1);

/// Stops the work on Ctrl-C or after `timeout`, and ends the process if it does not stop.
pub(super) fn watch(control: &Control, timeout: Option<Duration>) {
    let interrupted = control.clone();
    // Without the handler, Ctrl-C still ends the process, so a failure to set it loses nothing.
    let _ = ctrlc::set_handler(move || {
        interrupted.interrupt();
        end_soon("interrupted", Status::Interrupted);
    });
    if let Some(timeout) = timeout {
        let control = control.clone();
        thread::spawn(move || {
            thread::sleep(timeout);
            control.time_out();
            end_soon("the time allowed ran out", Status::TimedOut);
        });
    }
}

fn end_soon(message: &str, status: Status) {
    thread::sleep(GRACE);
    let _ = writeln!(io::stderr(), "error: {message}");
    process::exit(status as i32);
}
