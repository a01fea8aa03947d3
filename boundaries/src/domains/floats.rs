//! Floating-point numbers. The work is done in `f64`, which holds every `f32` exactly.

use std::fmt::Debug;
use std::marker::PhantomData;
use std::ops::{Bound, RangeBounds};

use super::series::type_limits;
use crate::core::prelude::*;

/// `f32` or `f64`. This trait is sealed.
pub trait Float: Copy + Debug + PartialOrd + Into<f64> + 'static {
    const MAX: f64;
    const MIN_POSITIVE: f64;
    /// From here on, not every whole number can be told from the next: 2^24 or 2^53.
    const LAST_EXACT: f64;
    fn nearest(wide: f64) -> Self;
    /// Counts the values from zero outwards, in order, with NaN after infinity.
    fn steps_from_zero(self) -> u64;
    fn at_step(step: u64) -> Self;
    /// The values of this type on either side of the one nearest to `wide`.
    fn beside(wide: f64) -> [f64; 2];
}

macro_rules! float_types {
    ($($float:ident)*) => {$(
        impl Float for $float {
            const MAX: f64 = $float::MAX as f64;
            const MIN_POSITIVE: f64 = $float::MIN_POSITIVE as f64;
            const LAST_EXACT: f64 = (1_u64 << $float::MANTISSA_DIGITS) as f64;

            fn nearest(wide: f64) -> Self {
                wide as Self
            }

            fn steps_from_zero(self) -> u64 {
                self.abs().to_bits().into()
            }

            fn at_step(step: u64) -> Self {
                Self::from_bits(step as _)
            }

            fn beside(wide: f64) -> [f64; 2] {
                [Self::next_down, Self::next_up].map(|step| step(Self::nearest(wide)).into())
            }
        }
    )*};
}

float_types!(f32 f64);

/// The `f32` or `f64` values that a range contains.
///
/// `..` includes NaN and both infinities, and `0.0..` includes one infinity. For
/// finite values alone, write `f64::MIN..=f64::MAX`. Only a range that holds a negative
/// number, or names -0.0, gives -0.0. In any other, an example of -0.0 counts as 0.0.
///
/// The classes are NaN, the infinities, 0, -0, ±1, the least and the greatest finite
/// value, a subnormal, a half, a fraction that binary cannot hold, and a number too large
/// to have 1 added. Tests also meet the powers of two and of ten, the values next to whole
/// numbers, those such as 9.5 at which rounding carries, and the limits of the integer types.
/// Values shrink towards zero.
///
/// ```
/// kata_boundaries::floats::<f64>(..).check(|x| {
///     let back: f64 = x.to_string().parse().unwrap();
///     assert!(back == x || x.is_nan());
/// });
/// ```
pub fn floats<T: Float>(range: impl RangeBounds<T>) -> Domain<T> {
    let end = |bound: Bound<&T>, inward: usize, open: f64| match bound {
        Bound::Included(&at) => at.into(),
        // Nothing lies beyond an infinity, so nothing is left of such a range.
        Bound::Excluded(&at) if at.into() == -open => f64::NAN,
        Bound::Excluded(&at) => T::beside(at.into())[inward],
        Bound::Unbounded => open,
    };
    let (start, stop) = (range.start_bound(), range.end_bound());
    let shape = Floats::<T> {
        low: end(start, 1, f64::NEG_INFINITY),
        high: end(stop, 0, f64::INFINITY),
        has_nan: matches!((start, stop), (Bound::Unbounded, Bound::Unbounded)),
        of_type: PhantomData,
    };
    let encode = move |&x: &T| match x.into() {
        0.0 if !shape.holds(&Value::from(-0.0)) => Value::from(0.0),
        wide => Value::from(wide),
    };
    let codec = Codec::new(encode, |value| T::nearest(value.float()));
    let is_empty = !shape.contains(shape.low);
    Domain::new("the number", shape, codec)
        .invalid(is_empty.then(|| format!("the range from {start:?} to {stop:?} holds no number")))
        .with(points(shape).chain(kinds::<T>()))
}

fn nearest<T: Float>(wide: f64) -> Value {
    Value::from(T::nearest(wide).into())
}

/// A float as Rust source.
pub(crate) fn float_literal<T: Float>(x: T) -> String {
    let constant = match x.into() {
        wide if wide.is_nan() => "NAN",
        f64::INFINITY => "INFINITY",
        f64::NEG_INFINITY => "NEG_INFINITY",
        wide if wide == T::MAX => "MAX",
        wide if wide == -T::MAX => "MIN",
        _ => return format!("{x:?}"),
    };
    format!("{}::{constant}", std::any::type_name::<T>())
}

/// The first whole numbers that floats of 24, 11 and 8 significant bits cannot hold. Each
/// lies halfway between two that they can, so it shows how a conversion rounds.
const TIES: [f64; 3] = [16_777_217.0, 2049.0, 257.0];

/// Ties that carry into a new digit when they are rounded up, to 0, 1 or 2 decimals.
const CARRIES: [f64; 9] = [99.5, 9.5, 999.5, 9.95, 0.95, 99.95, 0.995, 9.995, 999_999.5];

fn points<T: Float>(shape: Floats<T>) -> impl Iterator<Item = Class> {
    let ((least, greatest), nan, inf) = (shape.finite_ends(), f64::NAN, f64::INFINITY);
    let extremes = [0.0, nan, inf, greatest, least, -inf, -0.0, 1.0, -1.0];
    let allowed = extremes.into_iter().filter(move |&it| shape.contains(it));
    allowed.map(move |point| {
        let name = format!("the number is {:?}", T::nearest(point));
        let class = Class::of_value(name, nearest::<T>(point)).extreme_if(true);
        // -0.0 keeps its class where it is ruled out, since callers may be `ignoring` it.
        class.variants(shape.holds(&nearest::<T>(point)).into())
    })
}

/// Each class lists magnitudes, which come as they are and then with a minus.
fn kinds<T: Float>() -> [Class; 11] {
    let class = |what: &str, contains: fn(f64) -> bool, magnitudes: &[f64]| {
        let signed = |sign| magnitudes.iter().map(move |it| nearest::<T>(sign * it));
        let members = signed(1.0).chain(signed(-1.0)).collect();
        let name = format!("the number is {what}");
        Class::of(name, move |it| contains(it.float().abs()), members)
    };
    let subnormal = |x| x > 0.0 && x < T::MIN_POSITIVE;
    let subnormals = [T::at_step(1).into(), T::beside(T::MIN_POSITIVE)[0]];
    let (half, halves) = (|x: f64| x.fract() == 0.5, [0.5, 1.5, 2.5]);
    let inexact = |x: f64| (0.001..1e6).contains(&x) && (x * 1024.0).fract() != 0.0;
    let tenths = [0.1, 0.3, 1.005];
    let huge = |x: f64| x.is_finite() && x >= T::LAST_EXACT;
    let giants = [T::LAST_EXACT, T::MAX / 2.0];
    let close = |x| x % 0.5 != 0.0 && T::beside(x).iter().any(|it| it % 0.5 == 0.0);
    let nearly = [1.0, 0.5, 2.0, 10.0].map(T::beside).concat();
    let of_two = |x: f64| x.is_normal() && x != 1.0 && x.to_bits().trailing_zeros() >= 52;
    let twos = [63, 64, 31, 32, 1, 8, 127, -126].map(|exponent| 2_f64.powi(exponent));
    let of_ten = |x| x != 1.0 && format!("{:e}", x as f32).starts_with("1e");
    let tens = [10.0, 1e21, 1e-7, 1e16, 1e3, 1e-3, 1e9, 1e-9, 1e38];
    // Where a conversion to an integer starts to overflow, and then what rounds to either side.
    let mut limits = Vec::from_iter(type_limits().into_iter().map(|it| it as f64));
    let around = |it: f64| [T::beside(it)[0], T::beside(it)[1], it - 0.5];
    limits.extend(limits.clone().into_iter().flat_map(around));
    let (tie, bits) = (|x| TIES.contains(&x), |it: Class| it.topic(Topic::Bits));
    [
        class("subnormal", subnormal, &subnormals),
        class("halfway between two whole numbers", half, &halves),
        class("a fraction that binary cannot hold", inexact, &tenths),
        class("too large to have 1 added", huge, &giants),
        class("next to a whole number or a half", close, &nearly).optional(),
        bits(class("a power of two", of_two, &twos).optional()),
        bits(class("a tie for a narrower float", tie, &TIES).optional()),
        class("a power of ten", of_ten, &tens).optional(),
        class("a tie that carries", |_| true, &CARRIES).demand(Demand::Never),
        Class::unnamed(72, |_, rng| nearest::<T>(everyday_number::<T>(rng))),
        Class::unnamed(96, move |_, rng| nearest::<T>(rng.pick_due(&limits))).weight(56),
    ]
}

/// A number of a size that programs really handle, which uniform bits seldom give. Most have few
/// digits or few bits, so that they are ties for some rounding, or lie just below a power.
fn everyday_number<T: Float>(rng: &mut Rng) -> f64 {
    let exponent = (rng.magnitude(70) * rng.pick(&[1, 1, -1])) as i32;
    let (two, ten) = (2_f64.powi(exponent), 10_f64.powi(exponent / 3));
    let (digits, bits) = (10_i128.pow(1 + rng.index(3) as u32), 1 << rng.index(12));
    let magnitude = match rng.index(5) {
        0 => ten * rng.up_to(digits) as f64 / digits as f64,
        1 => two * (1.0 + rng.up_to(bits) as f64 / bits as f64),
        2 => T::beside(rng.pick(&[two, ten]))[0],
        3 => rng.pick(&[two, ten]) * (1.0 - 0.5 / digits as f64),
        4 => (rng.magnitude(1 << 53) as f64) + rng.pick(&[0.0, 0.5]),
        _ => two * (1.0 + rng.up_to(1 << 52) as f64 / (1_u64 << 52) as f64),
    };
    magnitude * rng.pick(&[1.0, 1.0, -1.0])
}

#[derive(Clone, Copy)]
struct Floats<T> {
    low: f64,
    high: f64,
    has_nan: bool,
    of_type: PhantomData<T>,
}

impl<T: Float> Floats<T> {
    fn contains(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value) || self.has_nan && value.is_nan()
    }

    fn finite_ends(&self) -> (f64, f64) {
        (self.low.max(-T::MAX), self.high.min(T::MAX))
    }
}

impl<T: Float> Shape for Floats<T> {
    fn holds(&self, value: &Value) -> bool {
        let x = value.float();
        let has_minus = self.low.is_sign_negative() || self.high.is_sign_negative();
        let has_its_sign = x != 0.0 || x.is_sign_positive() || has_minus;
        self.contains(x) && has_its_sign && nearest::<T>(x) == *value
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        let (least, greatest) = self.finite_ends();
        if least > greatest {
            return self.low.into();
        }
        let scale = rng.pick(&[1.0, 10.0, 100.0, -1.0, -100.0]);
        let readable = 0_f64.clamp(self.low, self.high) + rng.magnitude(1 << 20) as f64 / scale;
        // proptest spreads a range evenly, and the whole type over its exponents.
        let is_whole_type = least == -T::MAX && greatest == T::MAX;
        let place = |x: f64| i128::from(T::nearest(x).steps_from_zero()) * x.signum() as i128;
        let is_readable = rng.bias != Bias::Uniform && self.contains(readable) && !rng.one_in(3);
        nearest::<T>(if is_readable {
            readable
        } else if is_whole_type || rng.bias == Bias::Edge && rng.one_in(2) {
            let chosen = place(least) + rng.up_to(place(greatest) - place(least));
            (T::at_step(chosen.unsigned_abs() as u64).into()).copysign(chosen as f64)
        } else {
            let share = rng.up_to(1 << 53) as f64 / (1_u64 << 53) as f64;
            (least * (1.0 - share) + greatest * share).clamp(least, greatest)
        })
    }

    /// Whole numbers first, since they are readable, and then every value nearer to zero.
    fn simpler(&self, value: &Value) -> Paths {
        let (wide, origin) = (value.float(), 0_f64.clamp(self.low, self.high));
        let signed = move |magnitude: f64| nearest::<T>(magnitude.copysign(wide));
        let whole_numbers = wide.abs().min(T::LAST_EXACT).ceil() as u128;
        let [first, last] = [origin, wide].map(|x| T::nearest(x).steps_from_zero());
        let at_step = move |step| signed(T::at_step(first + step as u64).into());
        let to_origin = (wide.to_bits() != origin.to_bits()).then(|| Path::to(origin.into()));
        let nearer = [
            Path::new(whole_numbers, move |whole| signed(whole as f64)),
            Path::new(last.saturating_sub(first).into(), at_step),
        ];
        Box::new(to_origin.into_iter().chain(nearer))
    }

    fn literal(&self, value: &Value, _: Strings) -> String {
        float_literal(T::nearest(value.float()))
    }

    fn near(&self, constant: &Value) -> Vec<Value> {
        let (x, [below, above]) = (constant.float(), T::beside(constant.float()));
        [x, below, above].map(nearest::<T>).into()
    }
}
