//! A boundary class: the one definition that strategies and the audit share.

use std::rc::Rc;

use crate::dice::Dice;
use crate::domain::Domain;
use crate::error::Result;

pub(crate) type Predicate<T> = Rc<dyn Fn(&T) -> bool>;

/// Makes a likely value. It may miss, since every value is checked before use.
pub(crate) type Recipe<T> = Rc<dyn Fn(&Domain<T>, &mut Dice) -> Result<T>>;

/// The weight of a class that stands alone. Its divisors let classes share it.
const FULL_WEIGHT: usize = 720;

#[derive(Clone)]
pub(crate) struct Class<T> {
    /// A sentence, such as "the text is empty".
    pub(crate) name: String,
    pub(crate) contains: Predicate<T>,
    pub(crate) recipe: Recipe<T>,
    /// How often a strategy picks this class, against the others.
    pub(crate) weight: usize,
}

impl<T> Class<T> {
    pub(crate) fn new(
        name: impl Into<String>,
        contains: impl Fn(&T) -> bool + 'static,
        recipe: impl Fn(&Domain<T>, &mut Dice) -> Result<T> + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            contains: Rc::new(contains),
            recipe: Rc::new(recipe),
            weight: FULL_WEIGHT,
        }
    }
}

/// Caps a group's total weight at that of `most` classes, so that a thousand
/// named values do not crowd out zero.
pub(crate) fn sharing_weight<T>(most: usize, mut group: Vec<Class<T>>) -> Vec<Class<T>> {
    let share = (most * FULL_WEIGHT).div_ceil(group.len().max(most));
    group
        .iter_mut()
        .for_each(|class| class.weight = class.weight.min(share));
    group
}
