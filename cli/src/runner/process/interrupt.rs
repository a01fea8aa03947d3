//! Ctrl-C, and requests to terminate.
//!
//! A child in a group of its own does not get the terminal's signals. So `kata`
//! has to outlive them, to end its children and to tidy up.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use signal_hook::consts::{SIGINT, SIGTERM};

static HAS_COME: OnceLock<Arc<AtomicBool>> = OnceLock::new();

/// From now on, an interrupt only makes [`has_come`] true.
pub(crate) fn catch() {
    HAS_COME.get_or_init(|| {
        let flag = Arc::default();
        for signal in [SIGINT, SIGTERM].into_iter().chain(hang_up()) {
            // Without a handler a signal still ends `kata`, only less tidily.
            let _ = signal_hook::flag::register(signal, Arc::clone(&flag));
        }
        flag
    });
}

pub(crate) fn has_come() -> bool {
    let flag = HAS_COME.get();
    flag.is_some_and(|flag| flag.load(Ordering::Relaxed))
}

/// The signal of a closed terminal, unless `nohup` has told `kata` to ignore it.
///
/// Safe Rust cannot ask whether a signal is ignored. But a child inherits that
/// setting, so a shell sends the signal to itself, and either survives or not.
#[cfg(unix)]
fn hang_up() -> Option<c_int> {
    let mut shell = std::process::Command::new("/bin/sh");
    let probe = shell.args(["-c", "kill -s HUP $$"]).env_clear().output();
    let is_ignored = probe.is_ok_and(|probe| probe.status.success());
    (!is_ignored).then_some(signal_hook::consts::SIGHUP)
}

#[cfg(not(unix))]
fn hang_up() -> Option<c_int> {
    None
}
