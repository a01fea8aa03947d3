//! Finds a name that stands for two things.
//!
//! A machine cannot tell what a name means. It can see two separate variables that
//! share one, and one variable that is put to two uses.

use syn::{BinOp, Expr};

use super::tokens::flatten;
use super::walk::{Binding, Context};
use super::{Function, Located};

/// A `+=` on a variable.
struct Increment {
    name: Located,
    /// Whether it adds a variable, as a multiple does, and not a constant, as a counter does.
    is_stride: bool,
}

fn increment_in((expression, context): &(Expr, Context)) -> Option<Increment> {
    match expression {
        Expr::Binary(sum) if matches!(sum.op, BinOp::AddAssign(_)) => {
            let [name] = flatten(&sum.left).try_into().ok()?;
            let is_stride = context.varies(&sum.right);
            Some(Increment { name, is_stride })
        }
        _ => None,
    }
}

impl Function {
    /// The first place where a name takes on a second meaning.
    pub fn name_with_two_meanings(&self) -> Option<Located> {
        let increments = Vec::from_iter(self.contents.expressions.iter().filter_map(increment_in));
        let reused = first_clash(&increments, |old, new| {
            old.name.text == new.name.text && old.is_stride != new.is_stride
        });

        // `let table = table` keeps its meaning. Loops may share a name too, as in
        // `for flag in ..` twice, or two runs of `multiple += factor`. Any other `let mut`
        // has a meaning of its own.
        let keeps_its_meaning = |new: &Binding| {
            let strides = |it: &Increment| it.is_stride && it.name.text == new.name.text;
            new.definition.contains(&new.name.text) || increments.iter().any(strides)
        };
        let rebound = first_clash(&self.contents.bindings, |old, new| {
            let is_mutable = old.is_let_mut || new.is_let_mut;
            old.name.text == new.name.text && is_mutable && !keeps_its_meaning(new)
        });
        let rebound = rebound.map(|binding| &binding.name);
        rebound.or(reused.map(|it| &it.name)).cloned()
    }
}

/// The first item that clashes with an earlier one.
fn first_clash<T>(items: &[T], clash: impl Fn(&T, &T) -> bool) -> Option<&T> {
    let clashes = |&new: &usize| items[..new].iter().any(|old| clash(old, &items[new]));
    (0..items.len()).find(clashes).map(|new| &items[new])
}
