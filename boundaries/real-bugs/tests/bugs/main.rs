//! The bugs, each as a property that the faulty version of a crate breaks.

use hegel::generators as gs;
use kata_boundaries as kata;
use real_bugs::inputs::Inputs;

/// Lists of any length, as each tester draws them when no bound is stated.
macro_rules! lists {
    ($of:ty, $ours:expr, $hegel:expr) => {{
        let (items, plain): (kata::Domain<$of>, _) = ($ours, proptest::prelude::any::<Vec<$of>>());
        let hegel = Box::new(|case: &hegel::TestCase| case.draw_silent(gs::vecs($hegel)));
        Inputs(
            kata::vecs(items, ..),
            proptest::strategy::Strategy::boxed(plain),
            hegel,
        )
    }};
}

fn bytes() -> Inputs<Vec<u8>> {
    lists!(u8, kata::integers(..), gs::integers())
}

mod known;
mod untuned;
