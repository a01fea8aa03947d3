//! The macro, which turns a call into a closure and a domain for each argument.

/// Names a function and its 1 to 6 arguments, and gives a [`Function`](crate::Function) to test.
///
/// An argument's type gives its domain: any integer of up to 64 bits, a float, `bool`, `char`,
/// `&str` or `String`, or a slice, `Vec` or `Option` of those. `in` states another
/// [`Domain`](crate::Domain), which may be of any type.
///
/// ```
/// use kata_boundaries::{function, integers};
///
/// fn pages(total: u32, per_page: u32) -> u32 {
///     total.div_ceil(per_page)
/// }
///
/// function!(pages(total, per_page in integers(1..=50))).never_panics();
/// ```
///
/// The function is a path such as `legacy::fee` or `parse::<u8>`, the name of a closure, or a
/// method of a variable. For anything else, write a small function that makes the call.
///
/// ```
/// let line = "key=value";
/// kata_boundaries::function!(line.split_at_checked(middle)).never_panics();
/// ```
///
/// An argument of any other type does not compile without `in`:
///
/// ```compile_fail,E0277
/// #[derive(Clone, Debug)]
/// enum Rounding { Up, Down }
///
/// fn half(n: u8, rounding: Rounding) {}
///
/// kata_boundaries::function!(half(n, rounding)).never_panics();
/// ```
#[macro_export]
macro_rules! function {
    // The function is named before the arguments are, since one of them may have its name.
    ($first:ident $(:: $segment:ident)* $(::<$($generic:ty),+>)? ($($arguments:tt)*)) => {
        $crate::__function!(
            concat!(stringify!($first) $(, "::", stringify!($segment))* $(, "::<", stringify!($($generic),+), ">")?),
            [let callee = &$first $(:: $segment)* $(::<$($generic),+>)?;] [callee] $($arguments)*
        )
    };
    ($receiver:ident $(. $member:ident)+ ($($arguments:tt)*)) => {
        $crate::__function!(
            concat!(stringify!($receiver) $(, ".", stringify!($member))+),
            [] [$receiver $(. $member)+] $($arguments)*
        )
    };
}

/// The part of [`function!`] that functions and methods share.
#[doc(hidden)]
#[macro_export]
macro_rules! __function {
    ($name:expr, [$($binding:tt)*] [$($callee:tt)*] $($argument:ident $(in $domain:expr)?),+ $(,)?) => {
        $crate::__private::function(
            $name,
            &[$(stringify!($argument)),+],
            ($($crate::__function!(@domain $($domain)?)),+),
            |input, passer| {
                #[allow(unused_imports)]
                use $crate::__private::{ByDebug as _, ByLiteral as _, ByNothing as _};
                $($binding)*
                #[allow(unused_parens)]
                let ($($argument),+) = input;
                (&&&$crate::__private::Returned(&$($callee)*(
                    $($crate::__function!(@pass passer $argument $($domain)?)),+
                ))).describe()
            },
        )
    };
    (@domain) => { $crate::__private::HasDomain::domain() };
    (@domain $domain:expr) => { $domain };
    (@pass $passer:ident $argument:ident) => { $passer.inferred($argument, &mut ::std::vec::Vec::new()) };
    (@pass $passer:ident $argument:ident $domain:expr) => { $passer.stated($argument, &mut ::std::vec::Vec::new()) };
}
