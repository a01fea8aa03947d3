//! A domain without its Rust type.

use std::any::{Any, TypeId};
use std::cell::OnceCell;
use std::collections::HashSet;
use std::rc::Rc;

use super::plan::{Step, plan};
use super::prelude::*;

/// Paths that the shape does not know of, such as from one named value to another.
type Shortcut = Rc<dyn Fn(&Value) -> Paths>;

/// A shape, its classes and the caller's constraints: all of a
/// [`Domain`] but the conversions to and from the caller's type.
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
    pub(crate) error: Option<String>,
    pub(crate) classes: Rc<Vec<Class>>,
    /// Built from the classes on first use.
    plan: OnceCell<Rc<[Step]>>,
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
    pub(crate) fn add(&mut self, classes: impl IntoIterator<Item = Class>) {
        let mut names: HashSet<String> = self.audited().map(|it| it.name.clone()).collect();
        let is_new = |class: &Class| !class.is_audited() || names.insert(class.name.clone());
        (self.classes_mut()).extend(classes.into_iter().filter(is_new));
    }

    pub(crate) fn rename(&mut self, subject: &str) {
        let old = std::mem::replace(&mut self.subject, subject.into()) + " ";
        for class in self.classes_mut() {
            if let Some(claim) = class.name.strip_prefix(&old) {
                class.name = format!("{subject} {claim}");
            }
        }
    }

    /// The shape, if it is an `S`.
    pub(crate) fn shape_as<S: Shape>(&self) -> Option<&S> {
        (&*self.shape as &dyn Any).downcast_ref()
    }

    pub(crate) fn classes_mut(&mut self) -> &mut Vec<Class> {
        self.plan.take();
        Rc::make_mut(&mut self.classes)
    }

    /// The classes that an audit demands.
    pub(crate) fn audited(&self) -> impl Iterator<Item = &Class> {
        self.classes.iter().filter(|class| class.is_audited())
    }

    pub(crate) fn plan(&self) -> &[Step] {
        self.plan.get_or_init(|| plan(&self.classes).into())
    }

    pub(crate) fn allows(&self, value: &Value) -> bool {
        self.shape.holds(value) && self.constraints.iter().all(|allows| allows(value))
    }

    /// Whether a value is an allowed member of a class.
    pub(crate) fn fits(&self, class: &Class, value: &Value) -> bool {
        // In this order, since the caller's own test can be given only what the shape holds.
        self.allows(value) && (class.contains)(value)
    }

    pub(crate) fn simpler(&self, value: &Value) -> Paths {
        let (shortcuts, start) = (self.shortcuts.clone().into_iter(), value.clone());
        let shortcuts = shortcuts.flat_map(move |shortcut| shortcut(&start));
        Box::new(self.shape.simpler(value).chain(shortcuts))
    }

    /// These classes, as classes of a larger value in which this one is `subject`.
    ///
    /// `holds` puts a test to the part, and `surround` puts a member into an ordinary whole.
    pub(crate) fn lift(
        &self,
        subject: &str,
        holds: impl Fn(&Value, &dyn Fn(&Value) -> bool) -> bool + Clone + 'static,
        surround: impl Fn(Value, Value, &mut Rng) -> Value + Clone + 'static,
    ) -> Vec<Class> {
        let lift = |class: &Class| {
            let (contains, holds) = (class.contains.clone(), holds.clone());
            let (inner, shape, surround) = (class.clone(), self.shape.clone(), surround.clone());
            Class {
                name: self.name_within(&class.name, subject),
                contains: Rc::new(move |whole| holds(whole, &*contains)),
                generator: Rc::new(move |it, rng| surround(it, inner.generate(&*shape, rng), rng)),
                places: Vec::new(),
                ..class.clone()
            }
        };
        self.classes.iter().map(lift).collect()
    }

    /// A sentence that is not about the subject says which part is meant: "for x, an item is 0".
    fn name_within(&self, name: &str, subject: &str) -> String {
        let is_clear = name.is_empty() || subject == self.subject || name.starts_with(subject);
        match name.strip_prefix(&self.subject) {
            Some(claim) if claim.starts_with(' ') => format!("{subject}{claim}"),
            _ if is_clear => name.into(),
            _ => format!("for {subject}, {name}"),
        }
    }
}
