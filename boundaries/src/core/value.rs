//! An input without its Rust type.

use std::rc::Rc;

/// An input of any domain, as a tree.
///
/// `(7_u8, vec!["a"])` is `Tuple([Integer(7), List([Text("a")])])`. Generating, shrinking and
/// auditing all work on this one type, so code such as "make the second argument nearly equal to
/// the first" is written once, and compiled once. A [`Domain`](super::domain::Domain) converts to
/// the caller's type only to call the caller's closures.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Value {
    /// `None`, inside this many `Some`s. `Some(x)` is the same value as `x`, so whatever works on
    /// a text works on an optional text too.
    Absent(u8),
    /// No neighbour of a 64-bit integer overflows this type.
    Integer(i128),
    /// The place of an `f64` in the order of `total_cmp`. Use [`Self::from_float`] and [`Self::float`].
    Float(i64),
    Char(char),
    Text(String),
    /// An option of `one_of`, as `{:?}` prints it.
    Choice(Rc<str>),
    /// The start and the end, both included.
    Range(i128, i128),
    List(Vec<Value>),
    Tuple(Vec<Value>),
}

/// The way to a part of nested tuples: `[0, 1]` is `b` in `((a, b), c)`.
pub(crate) type Place = Vec<usize>;

/// Reverses the order of the negative floats, whose bits count away from zero. It is its own inverse.
fn reorder(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl Value {
    /// All NaNs become the same value.
    pub(crate) fn from_float(float: f64) -> Self {
        let float = if float.is_nan() { f64::NAN } else { float };
        Self::Float(reorder(float.to_bits().cast_signed()))
    }

    pub(crate) fn float(&self) -> Option<f64> {
        match *self {
            Self::Float(place) => Some(f64::from_bits(reorder(place).cast_unsigned())),
            _ => None,
        }
    }

    /// A choice among integers, such as the page sizes on offer, is a number too.
    pub(crate) fn number(&self) -> Option<i128> {
        let fits = |number: &i128| number.unsigned_abs() <= u64::MAX.into();
        match self {
            Self::Integer(number) => Some(*number),
            Self::Choice(printed) => printed.parse().ok().filter(fits),
            _ => None,
        }
    }

    pub(crate) fn letter(&self) -> Option<char> {
        match *self {
            Self::Char(letter) => Some(letter),
            _ => None,
        }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The items of a list or the parts of a tuple. Other values have none.
    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::List(children) | Self::Tuple(children) => children,
            _ => &[],
        }
    }

    /// The bytes of a text or the items of a list. These two are the *sequences*.
    pub(crate) fn length(&self) -> Option<usize> {
        match self {
            Self::Text(text) => Some(text.len()),
            Self::List(items) => Some(items.len()),
            _ => None,
        }
    }

    /// The children, or the characters of a text.
    pub(crate) fn items(&self) -> Vec<Self> {
        match self {
            Self::Text(text) => text.chars().map(Self::Char).collect(),
            _ => self.children().to_vec(),
        }
    }

    /// A value of the same kind with other [items](Self::items).
    pub(crate) fn with_items(&self, items: Vec<Self>) -> Self {
        match self {
            Self::Text(_) => Self::Text(items.iter().filter_map(Self::letter).collect()),
            Self::Tuple(_) => Self::Tuple(items),
            _ => Self::List(items),
        }
    }

    /// The integer or the character that is `steps` further on. Any other value stays.
    pub(crate) fn stepped(&self, steps: i128) -> Self {
        match *self {
            Self::Integer(number) => Self::Integer(number + steps),
            Self::Char(letter) => {
                let code = i128::from(u32::from(letter)) + steps;
                Self::Char(char::from_u32(code as u32).unwrap_or(letter))
            }
            _ => self.clone(),
        }
    }

    /// About how many numbers or characters the value holds: the cost of handling it.
    pub(crate) fn size(&self) -> usize {
        1 + self.text().map_or(0, str::len) + self.children().iter().map(Self::size).sum::<usize>()
    }

    pub(crate) fn at(&self, place: &[usize]) -> &Self {
        (place.iter()).fold(self, |value, &index| &value.children()[index])
    }

    /// The same tuple with another value at `place`.
    pub(crate) fn with(mut self, place: &[usize], part: Self) -> Self {
        let (Self::Tuple(parts), [index, rest @ ..]) = (&mut self, place) else {
            return part;
        };
        parts[*index] = std::mem::replace(&mut parts[*index], Self::Absent(0)).with(rest, part);
        self
    }

    /// A copy in which `edit` has seen each value that has no children, in order.
    pub(crate) fn map_leaves(&self, edit: &mut dyn FnMut(&Self) -> Option<Self>) -> Self {
        match self {
            Self::List(children) | Self::Tuple(children) => {
                let edited = children.iter().map(|child| child.map_leaves(edit));
                self.with_items(edited.collect())
            }
            leaf => edit(leaf).unwrap_or_else(|| leaf.clone()),
        }
    }
}
