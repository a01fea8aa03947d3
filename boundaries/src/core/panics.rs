//! Catching the panics of the code under test.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

/// Whether a panic is printed as usual. A search panics hundreds of times over.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Panics {
    Printed,
    Silent,
}

pub(crate) struct Panic {
    pub(crate) message: String,
    /// Such as ", at src/fee.rs:7:5". It is empty if the program has replaced the panic hook.
    pub(crate) location: String,
}

/// Runs `code`, and catches its panic.
///
/// The panic hook belongs to the whole process, so this one passes on to the previous hook
/// every panic that is not to be silent.
pub(crate) fn catch<T>(panics: Panics, code: impl FnOnce() -> T) -> Result<T, Panic> {
    static HOOK: Once = Once::new();
    thread_local! {
        static PANICS: Cell<Panics> = const { Cell::new(Panics::Printed) };
        static LOCATION: Cell<Option<String>> = const { Cell::new(None) };
    }
    HOOK.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            // A thread that is ending has no storage left, and nobody to read it.
            _ = LOCATION.try_with(|last| last.set(info.location().map(|it| format!(", at {it}"))));
            if PANICS.get() == Panics::Printed {
                print(info);
            }
        }));
    });
    let outer = PANICS.replace(panics);
    let outcome = panic::catch_unwind(AssertUnwindSafe(code));
    PANICS.set(outer);
    let location = LOCATION.take().unwrap_or_default();
    outcome.map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().unwrap_or(&"it panicked");
        let message = (payload.downcast_ref().cloned()).unwrap_or(literal.to_string());
        Panic { message, location }
    })
}
