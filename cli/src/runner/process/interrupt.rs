//! Ctrl-C, and requests to terminate.
//!
//! A child in a group of its own does not get the terminal's signals. So `kata`
//! has to outlive them, to end its children and to tidy up.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};

use signal_hook::{consts, flag};

static HAS_COME: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, an interrupt only makes [`has_come`] true.
pub(crate) fn catch() {
    static CATCH: Once = Once::new();
    CATCH.call_once(|| {
        // Without a handler a signal still ends `kata`, only less tidily.
        let catch = |signal| drop(flag::register(signal, Arc::clone(&HAS_COME)));
        catch(consts::SIGINT);
        catch(consts::SIGTERM);
        #[cfg(unix)]
        if !is_under_nohup() {
            catch(consts::SIGHUP);
        }
    });
}

pub(crate) fn has_come() -> bool {
    HAS_COME.load(Ordering::Relaxed)
}

/// Whether `kata` has been told to ignore the signal of a closed terminal.
///
/// Safe Rust cannot ask whether a signal is ignored. But a child inherits that
/// setting, so a shell sends the signal to itself, and either survives or not.
#[cfg(unix)]
fn is_under_nohup() -> bool {
    let mut shell = std::process::Command::new("/bin/sh");
    let probe = shell.args(["-c", "kill -s HUP $$"]).env_clear().output();
    probe.is_ok_and(|probe| probe.status.success())
}
