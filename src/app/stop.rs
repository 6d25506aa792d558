//! What stops a script from outside: Ctrl-C, `--timeout`, and the end of the memory.

use std::io::Write;
use std::time::{Duration, Instant};
use std::{io, process, thread};

use super::Status;
use super::memory::Gauge;
use crate::math::Control;

/// How long a stopped script may take to report its place. One operation on huge integers, or a
/// write to a full pipe, does not look at the flag.
const GRACE: Duration = Duration::from_secs(1);

const POLL: Duration = Duration::from_millis(20);

/// Stops the work when it must, and ends the process if it does not stop.
pub(super) fn watch(control: &Control, timeout: Option<Duration>) {
    let interrupted = control.clone();
    // Without the handler, Ctrl-C still ends the process, so a failure to set it loses nothing.
    let _ = ctrlc::set_handler(move || {
        interrupted.interrupt();
        end_soon("interrupted", Status::Interrupted);
    });
    let (control, start, mut gauge) = (control.clone(), Instant::now(), Gauge::default());
    thread::spawn(move || {
        loop {
            thread::sleep(POLL);
            if timeout.is_some_and(|timeout| start.elapsed() >= timeout) {
                control.time_out();
                end_soon("the time allowed ran out", Status::TimedOut);
            } else if gauge.is_full() {
                control.exhaust();
                end_soon("the memory is running out", Status::ScriptError);
            }
        }
    });
}

fn end_soon(message: &str, status: Status) {
    thread::sleep(GRACE);
    let _ = writeln!(io::stderr(), "error: {message}");
    process::exit(status as i32);
}
