//! Notices when many values, each within its limit, are about to use up the memory together.
//! The figures come from Linux; elsewhere there are none, and nothing is noticed.

use std::fs::read_to_string;
use std::sync::LazyLock;

/// Two measures of the process, each with the bytes beyond which work stops: what it has touched,
/// and what it has been given. The second needs the wider margin, as it grows in leaps.
static CEILINGS: LazyLock<[(&str, Option<u64>); 2]> = LazyLock::new(|| {
    let installed = figure("/proc/meminfo", "MemTotal:").map(|kilobytes| kilobytes << 10);
    let granted = figure("/sys/fs/cgroup/memory.max", "");
    let addresses = figure("/proc/self/limits", "Max address space");
    [
        ("VmRSS:", installed.into_iter().chain(granted).min().map(|bytes| bytes / 10 * 9)),
        ("VmData:", addresses.map(|bytes| bytes / 3 * 2)),
    ]
});

/// Work may always grow by this much, so that a full session can still free a variable.
const ALLOWANCE: u64 = 16 << 20;

/// Watches one piece of work.
#[derive(Default)]
pub(super) struct Gauge {
    least: [Option<u64>; 2],
}

impl Gauge {
    /// Whether the memory in use is past a ceiling, and has grown since an earlier look.
    pub fn is_full(&mut self) -> bool {
        let passes = |(&(label, ceiling), least): (&(&str, Option<u64>), &mut Option<u64>)| {
            let (ceiling, used) = (ceiling?, figure("/proc/self/status", label)? << 10);
            let least = *least.insert(least.map_or(used, |least| least.min(used)));
            Some(used > ceiling.max(least + ALLOWANCE))
        };
        CEILINGS.iter().zip(&mut self.least).filter_map(passes).any(|is_past| is_past)
    }
}

/// The number that follows a label at the start of a line.
fn figure(file: &str, label: &str) -> Option<u64> {
    let text = read_to_string(file).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
