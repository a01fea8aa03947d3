//! Catches a panic without printing it.
//!
//! Shrinking a counterexample panics many times over, and a learner's tests are
//! meant to panic on a planted bug. Only the one that matters is shown.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static PLACE: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `code`. A panic becomes its place and its message.
pub(crate) fn catch(code: &mut dyn FnMut()) -> Result<(), String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(install_hook);

    let was_catching = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(code));
    CATCHING.set(was_catching);

    let place = PLACE.take().unwrap_or_default();
    result.map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let literal = payload.downcast_ref::<&str>().copied();
        let message = formatted.or(literal).unwrap_or_default().trim_end();
        format!("panicked{place}\n{message}").replace('\n', "\n    ")
    })
}

fn install_hook() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if CATCHING.get() {
            PLACE.set(info.location().map(|place| format!(" at {place}")));
        } else {
            print(info);
        }
    }));
}
