//! Finding values that meet a domain's constraints: any value, an edge, or a member of a class.
//!
//! A constraint is an arbitrary closure, so the only way to meet it is to try values until
//! one does. Each search here has a limit, which is lower for values that cost more to make.

use super::plan::{any_class, step_at};
use super::prelude::*;

/// How many values a draw tries before it reports that the constraints allow none. Half of
/// them are uniform, so a constraint that one such value in 250 meets is met all but surely.
const TRIES: usize = 10_000;

/// How many of those tries keep to the bias that was asked for.
const TRIES_WITH_ONE_BIAS: usize = 200;

/// How often a draw tries one class before it picks another. More is fairer to
/// classes that the constraints make rare, and slower for those that they rule out.
const TRIES_PER_CLASS: usize = 8;

/// How many values a search for a member tries, in each of two ways.
const TRIES_PER_SEARCH: usize = 1000;

/// How many members of a class compete to be its shortest example.
const CANDIDATES: usize = 32;

/// A try counts once more for each this many items or characters in its value.
const SIZE_PER_TRY: usize = 100;

impl RawDomain {
    /// An allowed value, with the bias of `rng` if the constraints permit.
    pub(crate) fn draw(&self, rng: &mut Rng) -> Value {
        self.draw_with(rng.bias, rng)
    }

    /// An allowed value, with the given bias if the constraints permit.
    pub(crate) fn draw_with(&self, bias: Bias, rng: &mut Rng) -> Value {
        let (mut spent, mut current) = (0, bias);
        while spent < TRIES && self.error.is_none() && rng.error.is_none() {
            let value = rng.with_bias(current, |rng| self.try_once(rng));
            if self.allows(&value) {
                return value;
            }
            // However large the values are, there are a hundred tries.
            spent += cost(&value).min(100);
            // The constraints may allow nothing but edges, or nothing but uniform values.
            current = match (spent, bias) {
                (..TRIES_WITH_ONE_BIAS, Bias::Edge | Bias::Uniform) => bias,
                (..TRIES_WITH_ONE_BIAS, _) => Bias::ReadableEdge,
                _ if current == Bias::Uniform => Bias::Edge,
                _ => Bias::Uniform,
            };
        }
        let subject = &self.subject;
        let too_narrow = format!("found no value for {subject} that meets every constraint");
        rng.fail(self.error.clone().unwrap_or(too_narrow))
    }

    /// The edge that is due at a turn of the plan, or any edge if the constraints rule it out.
    pub(crate) fn edge(&self, turn: Option<usize>, rng: &mut Rng) -> Value {
        let step = (turn.filter(|_| self.error.is_none())).and_then(|it| step_at(self.plan(), it));
        let planned = step.and_then(|(class, variant)| {
            rng.with_bias(Bias::Edge, |rng| self.attempt(class, Some(variant), rng))
        });
        planned.unwrap_or_else(|| self.draw_with(Bias::Edge, rng))
    }

    fn try_once(&self, rng: &mut Rng) -> Value {
        let is_audited = |&class: &usize| self.classes[class].is_audited();
        let class = match rng.bias {
            Bias::Edge => any_class(self.plan(), rng),
            Bias::ReadableEdge => any_class(self.plan(), rng).filter(is_audited),
            _ => None,
        };
        // A bug may need an edge in one place and nothing special in another.
        let class = class.filter(|_| !rng.one_in(6));
        let member = class.and_then(|class| self.attempt(class, None, rng));
        member.unwrap_or_else(|| self.shape.ordinary(rng))
    }

    /// An allowed member of the class at `index`, if a few tries give one.
    pub(crate) fn attempt(&self, index: usize, due: Option<usize>, rng: &mut Rng) -> Option<Value> {
        let mut tries = (0..TRIES_PER_CLASS).map(|tried| {
            // The constraints may rule out this variant, and still allow another.
            rng.variant = due.filter(|_| tried < TRIES_PER_CLASS / 2);
            let value = self.classes[index].generate(&*self.shape, rng);
            rng.variant = None;
            value
        });
        tries.find(|value| self.fits(&self.classes[index], value))
    }

    /// Sets the bias for [`Self::member`]: readable values, unless the constraints allow none.
    pub(crate) fn choose_bias(&self, rng: &mut Rng) {
        rng.bias = Bias::Readable;
        if !(self.audited()).any(|class| self.member(class, rng).is_some()) {
            rng.bias = Bias::Edge;
        }
    }

    /// A readable member of a class, or `None` if a seeded search finds none. `rng` gives the
    /// bias of the search, and takes its error.
    pub(crate) fn member(&self, class: &Class, rng: &mut Rng) -> Option<Value> {
        let by_generator = |rng: &mut Rng| class.generate(&*self.shape, rng);
        // Where a constraint defeats the generator, ordinary values may still fall in the class.
        let by_chance = |rng: &mut Rng| self.shape.ordinary(rng);
        let ways: [Generate; 2] = [&by_generator, &by_chance];
        let mut ways = ways.into_iter().filter(|_| class.variants > 0);
        ways.find_map(|way| self.search(class, way, rng))
    }

    /// The simplest value that `generate` gives if that is an allowed member of the class, or else
    /// the shortest of the first few that are.
    pub(crate) fn search(&self, class: &Class, generate: Generate, of: &mut Rng) -> Option<Value> {
        let simplest = generate(&mut Rng::new(Bias::Simplest, 0));
        if self.fits(class, &simplest) {
            return Some(simplest);
        }
        // Each search has the same seed, so that its result does not depend on the other classes.
        let (rng, mut members, mut spent) = (&mut Rng::new(of.bias, 0), Vec::new(), 0);
        while spent < TRIES_PER_SEARCH && members.len() < CANDIDATES && rng.error.is_none() {
            let value = generate(rng);
            spent += cost(&value);
            members.extend(self.fits(class, &value).then_some(value));
        }
        of.error = of.error.take().or(rng.error.take());
        let length = |member: &Value| self.shape.literal(member, Strings::Borrowed).len();
        members.into_iter().min_by_key(length)
    }
}

type Generate<'a> = &'a dyn Fn(&mut Rng) -> Value;

fn cost(value: &Value) -> usize {
    1 + value.size() / SIZE_PER_TRY
}
