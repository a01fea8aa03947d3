//! Finding values that meet a domain's constraints: any value, an edge, or a member of a class.
//!
//! A constraint is an arbitrary closure, so the only way to meet it is to try values until
//! one does. Each search here has a limit, which is lower for values that cost more to make.

use super::class::Class;
use super::error::{Attempt, NoValue, found};
use super::plan::Step;
use super::raw::RawDomain;
use super::rng::{Bias, Rng};
use super::shape::Strings;
use super::value::Value;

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

/// A try counts once more for each this many items or characters in its value.
const SIZE_PER_TRY: usize = 100;

impl RawDomain {
    /// An allowed value, with the bias of `rng` if the constraints permit.
    pub(crate) fn draw(&self, rng: &mut Rng) -> Attempt<Value> {
        self.draw_with(rng.bias, rng)
    }

    /// An allowed value, with the given bias if the constraints permit.
    pub(crate) fn draw_with(&self, bias: Bias, rng: &mut Rng) -> Attempt<Value> {
        match &self.error {
            Some(error) => Err(NoValue::Invalid(error.clone())),
            None => rng.with_bias(bias, |rng| self.try_until_allowed(rng)),
        }
    }

    /// The edge that is due at a turn of the plan, or any edge if the constraints rule it out.
    pub(crate) fn edge(&self, turn: Option<usize>, rng: &mut Rng) -> Attempt<Value> {
        let step = turn.and_then(|turn| self.plan().step(turn));
        let planned = match step.filter(|_| self.error.is_none()) {
            Some(step) => found(rng.with_bias(Bias::Edge, |rng| self.take_step(step, rng)))?,
            None => None,
        };
        planned.map_or_else(|| self.draw_with(Bias::Edge, rng), Ok)
    }

    fn try_until_allowed(&self, rng: &mut Rng) -> Attempt<Value> {
        let wanted = rng.bias;
        let mut spent = 0;
        while spent < TRIES {
            let value = found(self.try_once(rng))?;
            // However large the values are, there are a hundred tries.
            spent += value.as_ref().map_or(1, |value| cost(value).min(100));
            if let Some(value) = value.filter(|value| self.allows(value)) {
                return Ok(value);
            }
            // The constraints may allow nothing but edges, or nothing but uniform values.
            rng.bias = match (spent, wanted) {
                (..TRIES_WITH_ONE_BIAS, Bias::Edge | Bias::Uniform) => wanted,
                (..TRIES_WITH_ONE_BIAS, _) => Bias::ReadableEdge,
                _ if rng.bias == Bias::Uniform => Bias::Edge,
                _ => Bias::Uniform,
            };
        }
        let subject = &self.subject;
        let cause = format!("found no value for {subject} that meets every constraint");
        Err(NoValue::invalid(cause))
    }

    fn try_once(&self, rng: &mut Rng) -> Attempt<Value> {
        // A bug may need an edge in one place and nothing special in another.
        if rng.bias == Bias::Edge && rng.one_in(10) {
            rng.bias = Bias::Uniform;
        }
        let is_audited = |step: &Step| self.classes()[step.class].is_audited();
        let step = match rng.bias {
            Bias::Edge => self.plan().random_step(rng),
            Bias::ReadableEdge => self.plan().random_step(rng).filter(is_audited),
            _ => None,
        };
        match step {
            Some(step) if !rng.one_in(8) => self.take_step(step, rng),
            _ => self.shape.ordinary(rng),
        }
    }

    /// An allowed member of the step's class, if a few tries give one.
    pub(crate) fn take_step(&self, step: Step, rng: &mut Rng) -> Attempt<Value> {
        let class = &self.classes()[step.class];
        for tried in 0..TRIES_PER_CLASS {
            // The constraints may rule out this variant, and still allow another.
            rng.variant = step.variant.filter(|_| tried < TRIES_PER_CLASS / 2);
            let value = found(class.generate(&*self.shape, rng));
            rng.variant = None;
            if let Some(value) = value?.filter(|value| self.fits(class, value)) {
                return Ok(value);
            }
        }
        Err(NoValue::Rejected)
    }

    /// A readable member of a class: its simplest if that is allowed, or else the shortest of
    /// the first `candidates` that a seeded search finds. `None` if the search finds none.
    pub(crate) fn member(
        &self,
        class: &Class,
        bias: Bias,
        candidates: usize,
    ) -> Attempt<Option<Value>> {
        if class.variants == 0 {
            return Ok(None);
        }
        let by_generator = |rng: &mut Rng| class.generate(&*self.shape, rng);
        // Where a constraint defeats the generator, ordinary values may still fall in the class.
        let by_chance = |rng: &mut Rng| self.shape.ordinary(rng);
        match self.search(class, bias, candidates, &by_generator)? {
            None => self.search(class, bias, candidates, &by_chance),
            member => Ok(member),
        }
    }

    /// Like [`Self::member`], among the values that `generate` gives.
    pub(crate) fn search(
        &self,
        class: &Class,
        bias: Bias,
        candidates: usize,
        generate: &dyn Fn(&mut Rng) -> Attempt<Value>,
    ) -> Attempt<Option<Value>> {
        let simplest = found(generate(&mut Rng::new(Bias::Simplest, 0)))?;
        if let Some(simplest) = simplest.filter(|value| self.fits(class, value)) {
            return Ok(Some(simplest));
        }
        let rng = &mut Rng::new(bias, 0);
        let (mut members, mut spent) = (Vec::new(), 0);
        while spent < TRIES_PER_SEARCH && members.len() < candidates {
            let value = found(generate(rng))?;
            spent += value.as_ref().map_or(1, cost);
            members.extend(value.filter(|value| self.fits(class, value)));
        }
        if members.len() < 2 {
            return Ok(members.pop());
        }
        let length = |member: &Value| self.shape.literal(member, Strings::Borrowed).len();
        Ok(members.into_iter().min_by_key(length))
    }
}

fn cost(value: &Value) -> usize {
    1 + value.size() / SIZE_PER_TRY
}
