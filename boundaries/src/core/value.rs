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
    /// The place of an `f64` in the order of `total_cmp`. Use `from` and [`Self::float`].
    Float(i64),
    Char(char),
    Text(String),
    /// An option of `one_of`, as `{:?}` prints it.
    Choice(Rc<str>),
    /// The start and the end, both included.
    Range([i128; 2]),
    List(Vec<Value>),
    Tuple(Vec<Value>),
}

/// The way to a part of nested tuples: `[0, 1]` is `b` in `((a, b), c)`.
pub(crate) type Place = Vec<usize>;

/// What a generator gives when it has no value. Every value is checked before use, and no shape
/// holds this one.
pub(crate) const NOTHING: Value = Value::Absent(u8::MAX - 1);

/// Reverses the order of the negative floats, whose bits count away from zero. It is its own inverse.
fn reorder(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

impl From<f64> for Value {
    /// All NaNs become the same value.
    fn from(float: f64) -> Self {
        let float = if float.is_nan() { f64::NAN } else { float };
        Self::Float(reorder(float.to_bits().cast_signed()))
    }
}

/// The accessors give a neutral answer for a value of another kind: 0, or nothing.
impl Value {
    pub(crate) fn float(&self) -> f64 {
        match *self {
            Self::Float(place) => f64::from_bits(reorder(place).cast_unsigned()),
            _ => self.number() as f64,
        }
    }

    /// The integer, or the code of a character. A choice among integers, such as the page sizes
    /// on offer, is a number too.
    pub(crate) fn number(&self) -> i128 {
        match self {
            Self::Integer(number) => *number,
            Self::Char(letter) => u32::from(*letter).into(),
            Self::Choice(printed) => printed.parse().unwrap_or(0),
            _ => 0,
        }
    }

    pub(crate) fn letter(&self) -> char {
        char::from_u32(self.number() as u32).unwrap_or_default()
    }

    pub(crate) fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            _ => "",
        }
    }

    /// The items of a list or the parts of a tuple. Other values have none.
    pub(crate) fn children(&self) -> &[Self] {
        match self {
            Self::List(children) | Self::Tuple(children) => children,
            _ => &[],
        }
    }

    /// Texts and lists are the *sequences*.
    pub(crate) fn is_sequence(&self) -> bool {
        matches!(self, Self::Text(_) | Self::List(_))
    }

    /// The children, or the characters of a text.
    pub(crate) fn items(&self) -> Vec<Self> {
        let letters = self.text().chars().map(Self::Char);
        letters.chain(self.children().iter().cloned()).collect()
    }

    /// A value of the same kind with other [items](Self::items).
    pub(crate) fn with_items(&self, items: Vec<Self>) -> Self {
        match self {
            Self::Text(_) => Self::Text(items.iter().map(Self::letter).collect()),
            Self::Tuple(_) => Self::Tuple(items),
            _ => Self::List(items),
        }
    }

    /// The integer or the character that is `steps` further on. Any other value stays.
    pub(crate) fn stepped(&self, steps: i128) -> Self {
        match self {
            Self::Integer(number) => Self::Integer(number + steps),
            Self::Char(_) => Self::Char(Self::Integer(self.number() + steps).letter()),
            _ => self.clone(),
        }
    }

    /// About how many numbers or characters the value holds: the cost of handling it.
    pub(crate) fn size(&self) -> usize {
        1 + self.text().len() + self.children().iter().map(Self::size).sum::<usize>()
    }

    pub(crate) fn at(&self, place: &[usize]) -> &Self {
        (place.iter()).fold(self, |it, &index| it.children().get(index).unwrap_or(it))
    }

    /// The same tuple with another value at `place`.
    pub(crate) fn with(mut self, place: &[usize], part: Self) -> Self {
        let (Self::Tuple(parts), [index, rest @ ..]) = (&mut self, place) else {
            return part;
        };
        parts[*index] = std::mem::replace(&mut parts[*index], NOTHING).with(rest, part);
        self
    }

    /// A copy in which `edit` has replaced what it wants to. It is asked of the whole first, and
    /// where it declines, of each child.
    pub(crate) fn map(&self, edit: &mut dyn FnMut(&Self) -> Option<Self>) -> Self {
        edit(self).unwrap_or_else(|| match self.children() {
            [] => self.clone(),
            children => self.with_items(children.iter().map(|child| child.map(edit)).collect()),
        })
    }
}
