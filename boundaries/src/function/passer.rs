//! Hands the arguments to the function under test.

use std::cell::RefCell;

use super::arguments::{Argument, Pass};
use crate::core::example::type_in_source;
use crate::core::raw::RawDomain;
use crate::core::shape::Strings;
use crate::core::value::Value;

/// The most arguments that a function can have.
const ARGUMENTS: usize = 6;

/// Passes each argument, and notes its type, so that a call can be written out afterwards. Only
/// within the call does the compiler know the parameters' types.
#[derive(Clone, Debug, Default)]
pub struct Passer {
    /// The types of the first arguments that were passed, in order.
    types: RefCell<Vec<String>>,
}

impl Passer {
    /// For an argument with `in`, whose owned type is that of the stated domain.
    pub fn stated<'a, O, A: Pass<'a, O>>(&self, owned: &'a O, texts: &'a mut Vec<&'a str>) -> A {
        let mut types = self.types.borrow_mut();
        let is_new = types.len() < ARGUMENTS;
        types.extend(is_new.then(type_in_source::<A>));
        A::pass(owned, texts)
    }

    /// For an argument without, whose owned type follows from the parameter's.
    pub fn inferred<'a, A>(&self, owned: &'a A::Owned, texts: &'a mut Vec<&'a str>) -> A
    where
        A: Argument + Pass<'a, <A as Argument>::Owned>,
    {
        self.stated(owned, texts)
    }

    /// The argument at `index` as Rust source, in the parameter's own type.
    pub(crate) fn literal(&self, index: usize, domain: &RawDomain, value: &Value) -> String {
        let full_type = &self.types.borrow()[index];
        let strings = match full_type.contains("String") {
            true => Strings::Owned,
            false => Strings::Borrowed,
        };
        let literal = domain.shape.literal(value, strings);
        let (some, of_type) = match full_type.strip_prefix("Option<") {
            Some(inner) => ("Some(", inner),
            None => ("", full_type.as_str()),
        };
        let is_borrowed = of_type.starts_with('&') && !of_type.starts_with("&str");
        let Some(owned) = literal.strip_prefix(some).filter(|_| is_borrowed) else {
            return literal;
        };
        // `&[1, 2]` reads better than `&vec![1, 2]`, but only a `Vec` can repeat a `String`.
        let is_array = of_type.starts_with("&[") && !owned.contains(';');
        let array = owned.strip_prefix("vec!").filter(|_| is_array);
        format!("{some}&{}", array.unwrap_or(owned))
    }
}
