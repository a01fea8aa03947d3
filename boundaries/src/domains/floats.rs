//! Floating-point numbers. The work is done in `f64`, which holds every `f32` exactly.

use std::fmt::Debug;
use std::marker::PhantomData;
use std::ops::{Bound, RangeBounds};

use crate::core::class::{Class, Name, Priority, Topic};
use crate::core::domain::{Codec, Domain};
use crate::core::error::Attempt;
use crate::core::path::{Path, Paths};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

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
    /// The next value upwards, or downwards.
    fn neighbour(self, upwards: bool) -> Self;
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

            fn neighbour(self, upwards: bool) -> Self {
                if upwards { self.next_up() } else { self.next_down() }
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
/// numbers, and those such as 9.5 at which rounding carries. Values shrink towards zero.
///
/// ```
/// kata_boundaries::floats::<f64>(..).check(|x| {
///     let back: f64 = x.to_string().parse().unwrap();
///     assert!(back == x || x.is_nan());
/// });
/// ```
pub fn floats<T: Float>(range: impl RangeBounds<T>) -> Domain<T> {
    let end = |bound: Bound<&T>, upwards, open: f64| match bound {
        Bound::Included(&at) => at.into(),
        // Nothing lies beyond an infinity, so nothing is left of such a range.
        Bound::Excluded(&at) if at.into() == -open => f64::NAN,
        Bound::Excluded(&at) => at.neighbour(upwards).into(),
        Bound::Unbounded => open,
    };
    let (start, stop) = (range.start_bound(), range.end_bound());
    let shape = Floats::<T> {
        low: end(start, true, f64::NEG_INFINITY),
        high: end(stop, false, f64::INFINITY),
        has_nan: matches!((start, stop), (Bound::Unbounded, Bound::Unbounded)),
        of_type: PhantomData,
    };
    let encode = move |&x: &T| match x.into() {
        0.0 if !shape.has_minus_zero() => Value::from_float(0.0),
        wide => Value::from_float(wide),
    };
    let codec = Codec::new(encode, |value| T::nearest(float(value)));
    let mut raw = RawDomain::new::<T>(SUBJECT, shape);
    if !shape.contains(shape.low) {
        let cause = format!("the range from {start:?} to {stop:?} holds no number");
        raw = raw.invalid(cause);
    }
    raw = raw.with(points(shape)).with(kinds::<T>());
    Domain { raw, codec }
}

fn float(value: &Value) -> f64 {
    value.float().unwrap_or(0.0)
}

fn nearest<T: Float>(wide: f64) -> Value {
    Value::from_float(T::nearest(wide).into())
}

/// The two values next to `x`.
fn beside<T: Float>(x: f64) -> [f64; 2] {
    [false, true].map(|upwards| T::nearest(x).neighbour(upwards).into())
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

const SUBJECT: &str = "the number";

/// The first whole numbers that floats of 24, 11 and 8 significant bits cannot hold. Each
/// lies halfway between two that they can, so it shows how a conversion rounds.
const TIES: [f64; 3] = [16_777_217.0, 2049.0, 257.0];

/// Ties that carry into a new digit when they are rounded up, to 0, 1 or 2 decimals.
const CARRIES: [f64; 9] = [99.5, 9.5, 999.5, 9.95, 0.95, 99.95, 0.995, 9.995, 999_999.5];

fn points<T: Float>(shape: Floats<T>) -> Vec<Class> {
    let (least, greatest) = shape.finite_ends();
    let (nan, inf) = (f64::NAN, f64::INFINITY);
    let extremes = [0.0, nan, inf, greatest, least, -inf, -0.0, 1.0, -1.0];
    let allowed = extremes.into_iter().filter(|&point| shape.contains(point));
    let class = |point: f64| {
        let name = Name::new(SUBJECT, &format!("is {:?}", T::nearest(point)));
        let class = Class::of_value(name, nearest::<T>(point)).priority(Priority::Extreme);
        // -0.0 keeps its class where it is ruled out, since callers may be `ignoring` it.
        class.variants(shape.holds(&nearest::<T>(point)).into())
    };
    allowed.map(class).collect()
}

/// Each class lists magnitudes, which come as they are and then with a minus.
fn kinds<T: Float>() -> Vec<Class> {
    let signed = |magnitudes: &[f64]| {
        let negated = Vec::from_iter(magnitudes.iter().map(|magnitude| -magnitude));
        let members = [magnitudes, &negated].concat();
        move |_: &dyn Shape, rng: &mut Rng| Ok(nearest::<T>(rng.pick_due(&members)))
    };
    let class = |claim: &str, contains: fn(f64) -> bool, magnitudes: &[f64]| {
        let contains = move |value: &Value| contains(float(value).abs());
        let class = Class::new(Name::new(SUBJECT, claim), contains, signed(magnitudes));
        class.variants(2 * magnitudes.len())
    };
    let about_bits = |class: Class| class.optional().topic(Topic::Bits);
    vec![
        class(
            "is subnormal",
            |x| x > 0.0 && x < T::MIN_POSITIVE,
            &[T::at_step(1).into(), beside::<T>(T::MIN_POSITIVE)[0]],
        ),
        class(
            "is halfway between two whole numbers",
            |x| x.fract() == 0.5,
            &[0.5, 1.5, 2.5],
        ),
        class(
            "is a fraction that binary cannot hold",
            |x| (0.001..1e6).contains(&x) && (x * 1024.0).fract() != 0.0,
            &[0.1, 0.3, 1.005],
        ),
        class(
            "is too large to have 1 added",
            |x| x.is_finite() && x >= T::LAST_EXACT,
            &[T::LAST_EXACT, T::MAX / 2.0],
        ),
        Class::optional(class(
            "is next to a whole number or a half",
            |x| !is_half_or_whole(x) && beside::<T>(x).into_iter().any(is_half_or_whole),
            [1.0, 0.5, 2.0, 10.0].map(beside::<T>).as_flattened(),
        )),
        about_bits(class(
            "is a power of two",
            |x| x.is_normal() && x != 1.0 && x.to_bits().trailing_zeros() >= 52,
            &[63, 64, 31, 32, 1, 8, 127, -126].map(|exponent| 2_f64.powi(exponent)),
        )),
        about_bits(class(
            "is a tie for a narrower float",
            |x| TIES.contains(&x),
            &TIES,
        )),
        Class::optional(class(
            "is a power of ten",
            |x| x != 1.0 && format!("{:e}", x as f32).starts_with("1e"),
            &[10.0, 1e21, 1e-7, 1e16, 1e3, 1e-3, 1e9, 1e-9, 1e38],
        )),
        Class::unnamed(2 * CARRIES.len(), signed(&CARRIES)).priority(Priority::Likely),
        Class::unnamed(48, |_, rng| Ok(nearest::<T>(everyday_number::<T>(rng)))),
    ]
}

fn is_half_or_whole(x: f64) -> bool {
    (2.0 * x).fract() == 0.0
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
        2 => beside::<T>(rng.pick(&[two, ten]))[0],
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

    fn has_minus_zero(&self) -> bool {
        self.low.is_sign_negative() || self.high.is_sign_negative()
    }

    fn finite_ends(&self) -> (f64, f64) {
        (self.low.max(-T::MAX), self.high.min(T::MAX))
    }

    /// The simplest value: the one nearest to zero.
    fn origin(&self) -> f64 {
        0_f64.max(self.low).min(self.high)
    }

    /// Any value from `least` to `greatest`, by its bits, so that each exponent is equally likely.
    fn any_by_bits(least: f64, greatest: f64, rng: &mut Rng) -> f64 {
        let place = |x: f64| i128::from(T::nearest(x).steps_from_zero()) * x.signum() as i128;
        let chosen = place(least) + rng.up_to(place(greatest) - place(least));
        T::at_step(chosen.unsigned_abs() as u64)
            .into()
            .copysign(chosen as f64)
    }
}

impl<T: Float> Shape for Floats<T> {
    fn holds(&self, value: &Value) -> bool {
        value.float().is_some_and(|x| {
            let has_its_sign = x != 0.0 || x.is_sign_positive() || self.has_minus_zero();
            self.contains(x) && has_its_sign && nearest::<T>(x) == *value
        })
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        let (least, greatest) = self.finite_ends();
        if least > greatest {
            return Ok(nearest::<T>(self.low));
        }
        if rng.bias != Bias::Uniform {
            let scale = rng.pick(&[1.0, 10.0, 100.0, -1.0, -100.0]);
            let readable = self.origin() + rng.magnitude(1 << 20) as f64 / scale;
            if self.contains(readable) && !rng.one_in(3) {
                return Ok(nearest::<T>(readable));
            }
        }
        // proptest spreads a range evenly, and the whole type over its exponents.
        let is_whole_type = least == -T::MAX && greatest == T::MAX;
        if is_whole_type || rng.bias == Bias::Edge && rng.one_in(2) {
            return Ok(nearest::<T>(Self::any_by_bits(least, greatest, rng)));
        }
        let share = rng.up_to(1 << 53) as f64 / (1_u64 << 53) as f64;
        let even = least * (1.0 - share) + greatest * share;
        Ok(nearest::<T>(even.clamp(least, greatest)))
    }

    /// Whole numbers first, since they are readable, and then every value nearer to zero.
    fn simpler(&self, value: &Value) -> Paths {
        let (wide, origin) = (float(value), self.origin());
        let signed = move |magnitude: f64| nearest::<T>(magnitude.copysign(wide));
        let whole_numbers = wide.abs().min(T::LAST_EXACT).ceil() as u128;
        let first_step = T::nearest(origin).steps_from_zero();
        let steps = T::nearest(wide)
            .steps_from_zero()
            .saturating_sub(first_step);
        let to_origin =
            (wide.to_bits() != origin.to_bits()).then(|| Path::to(nearest::<T>(origin)));
        let nearer = [
            Path::new(whole_numbers, move |whole| signed(whole as f64)),
            Path::new(steps.into(), move |step| {
                signed(T::at_step(first_step + step as u64).into())
            }),
        ];
        Box::new(to_origin.into_iter().chain(nearer))
    }

    fn literal(&self, value: &Value, _: Strings) -> String {
        float_literal(T::nearest(float(value)))
    }

    fn near(&self, constant: &Value) -> Vec<Value> {
        let centre = constant.float().or(constant.number().map(|n| n as f64));
        let around = centre
            .iter()
            .flat_map(|&x| [&[x][..], &beside::<T>(x)].concat());
        around.map(nearest::<T>).collect()
    }
}
