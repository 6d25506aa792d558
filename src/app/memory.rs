//! Notices when many values, each within its limit, are about to use up the memory together.
//! The figures come from Linux; elsewhere there are none, and nothing is noticed.

use std::fs::read_to_string;
use std::sync::LazyLock;

/// The resident bytes beyond which work stops. An address-space limit needs the wider margin,
/// since it also counts what is reserved and never touched.
static CEILING: LazyLock<Option<u64>> = LazyLock::new(|| {
    let installed = figure("/proc/meminfo", "MemTotal:").map(|kilobytes| kilobytes << 10);
    let granted = figure("/sys/fs/cgroup/memory.max", "");
    let addresses = figure("/proc/self/limits", "Max address space").map(|bytes| bytes / 5 * 3);
    installed.into_iter().chain(granted).map(|bytes| bytes / 10 * 9).chain(addresses).min()
});

/// Work may always grow by this much, so that a full session can still free a variable.
const ALLOWANCE: u64 = 16 << 20;

/// Watches one piece of work.
#[derive(Default)]
pub(super) struct Gauge {
    least: Option<u64>,
}

impl Gauge {
    /// Whether the memory in use is past the ceiling, and has grown since an earlier look.
    pub fn is_full(&mut self) -> bool {
        let Some(used) = figure("/proc/self/status", "VmRSS:") else { return false };
        let used = used << 10;
        let least = *self.least.insert(self.least.map_or(used, |least| least.min(used)));
        CEILING.is_some_and(|ceiling| used > ceiling.max(least + ALLOWANCE))
    }
}

/// The number that follows a label at the start of a line.
fn figure(file: &str, label: &str) -> Option<u64> {
    let text = read_to_string(file).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
