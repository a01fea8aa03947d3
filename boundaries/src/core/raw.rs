//! A domain without its Rust type.

use std::any::TypeId;
use std::cell::OnceCell;
use std::collections::HashSet;
use std::rc::Rc;

use super::class::{Class, Name, Predicate};
use super::error::{Attempt, DomainError};
use super::path::Paths;
use super::plan::Plan;
use super::rng::Rng;
use super::shape::Shape;
use super::value::Value;

/// Paths that the shape does not know of, such as from one named value to another.
type Shortcut = Rc<dyn Fn(&Value) -> Paths>;

/// A shape, its classes and the caller's constraints: all of a
/// [`Domain`](super::domain::Domain) but the conversions to and from the caller's type.
#[derive(Clone)]
pub(crate) struct RawDomain {
    /// How the names of the classes begin, such as "the text".
    pub(crate) subject: String,
    pub(crate) shape: Rc<dyn Shape>,
    /// Tells a tuple which of its parts can be equal.
    pub(crate) value_type: TypeId,
    pub(crate) constraints: Vec<Predicate>,
    pub(crate) shortcuts: Vec<Shortcut>,
    /// The first mistake in stating the domain. It surfaces when the domain is used.
    pub(crate) error: Option<DomainError>,
    classes: Rc<Vec<Class>>,
    /// Built from the classes on first use.
    plan: OnceCell<Rc<Plan>>,
}

impl RawDomain {
    /// A domain without classes, for values of the type `T`.
    pub(crate) fn new<T: 'static>(subject: &str, shape: impl Shape) -> Self {
        Self {
            subject: subject.into(),
            shape: Rc::new(shape),
            value_type: TypeId::of::<T>(),
            constraints: Vec::new(),
            shortcuts: Vec::new(),
            error: None,
            classes: Rc::default(),
            plan: OnceCell::new(),
        }
    }

    /// Adds classes. Of two audited classes with one name the first stays, as when 1 is
    /// both "zero plus one" and the top of the range.
    pub(crate) fn with(mut self, classes: impl IntoIterator<Item = Class>) -> Self {
        let name = |class: &Class| class.name.as_str().to_owned();
        let mut names: HashSet<String> = self.audited().map(name).collect();
        let is_new = |class: &Class| !class.is_audited() || names.insert(name(class));
        (self.classes_mut()).extend(classes.into_iter().filter(is_new));
        self
    }

    pub(crate) fn without(mut self, is_unwanted: impl Fn(&Class) -> bool) -> Self {
        self.classes_mut().retain(|class| !is_unwanted(class));
        self
    }

    pub(crate) fn called(mut self, subject: &str) -> Self {
        let old = std::mem::replace(&mut self.subject, subject.into());
        for class in self.classes_mut() {
            if let Some(name) = class.name.renamed(&old, subject) {
                class.name = name;
            }
        }
        self
    }

    pub(crate) fn invalid(self, cause: String) -> Self {
        self.inheriting(Some(DomainError(cause)))
    }

    /// Takes on the mistake in a part of the value, if there is one.
    pub(crate) fn inheriting(mut self, error: Option<DomainError>) -> Self {
        self.error = self.error.or(error);
        self
    }

    pub(crate) fn classes(&self) -> &[Class] {
        &self.classes
    }

    pub(crate) fn classes_mut(&mut self) -> &mut Vec<Class> {
        self.plan.take();
        Rc::make_mut(&mut self.classes)
    }

    /// The classes that an audit demands.
    pub(crate) fn audited(&self) -> impl Iterator<Item = &Class> {
        self.classes.iter().filter(|class| class.is_audited())
    }

    pub(crate) fn plan(&self) -> &Plan {
        self.plan.get_or_init(|| Rc::new(Plan::new(&self.classes)))
    }

    pub(crate) fn allows(&self, value: &Value) -> bool {
        self.shape.holds(value) && self.meets_constraints(value)
    }

    /// Whether a value is an allowed member of a class.
    pub(crate) fn fits(&self, class: &Class, value: &Value) -> bool {
        // The caller's closures can be given only what the shape holds.
        self.shape.holds(value) && (class.contains)(value) && self.meets_constraints(value)
    }

    fn meets_constraints(&self, value: &Value) -> bool {
        self.constraints.iter().all(|allows| allows(value))
    }

    pub(crate) fn simpler(&self, value: &Value) -> Paths {
        let (shortcuts, start) = (self.shortcuts.clone().into_iter(), value.clone());
        let shortcuts = shortcuts.flat_map(move |shortcut| shortcut(&start));
        Box::new(self.shape.simpler(value).chain(shortcuts))
    }

    /// The name of one of these classes, in a larger value where this one is `subject`.
    pub(crate) fn name_within(&self, class: &Class, subject: &str) -> Name {
        match class.name.renamed(&self.subject, subject) {
            Some(renamed) => renamed,
            None if subject == self.subject || class.name.as_str().starts_with(subject) => {
                class.name.clone()
            }
            None => class.name.qualified(subject),
        }
    }

    /// These classes, as classes of a larger value in which this one is `subject`.
    ///
    /// `holds` puts a test to the part, and `surround` builds a whole around it.
    pub(crate) fn lift(
        &self,
        subject: &str,
        holds: impl Fn(&Value, &dyn Fn(&Value) -> bool) -> bool + Clone + 'static,
        surround: impl Fn(Value, &mut Rng) -> Attempt<Value> + Clone + 'static,
    ) -> Vec<Class> {
        let lift = |class: &Class| {
            let (contains, holds) = (class.contains.clone(), holds.clone());
            let (inner, shape, surround) = (class.clone(), self.shape.clone(), surround.clone());
            let outer = Class::new(
                self.name_within(class, subject),
                move |whole| holds(whole, &*contains),
                move |_, rng| surround(inner.generate(&*shape, rng)?, rng),
            );
            outer.ranked_like(class)
        };
        self.classes.iter().map(lift).collect()
    }
}
