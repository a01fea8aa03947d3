//! Works out arithmetic by recursive descent, with a method for each rule:
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {"*" signed}
//! signed  = ["+" | "-"] power
//! power   = atom [("^" | "**") signed | superscripts]
//! atom    = literal | "(" sum ")"
//! ```
//!
//! As in mathematics, a power binds more tightly than a sign, so `-2^2` is −4.
//! Values are `i128`, so that `2^64-1` can pass through 2^64.

use super::decimal::Decimal;
use super::error::{MAX_DEPTH, NumberError};
use super::literal::{self, take};
use super::spelling::lowered;

pub(super) fn evaluate(text: &str) -> Result<i128, NumberError> {
    let mut parser = Parser {
        rest: text,
        depth: 0,
    };
    if parser.peek().is_none() {
        return Err(NumberError::Empty);
    }
    let value = parser.sum()?;
    match parser.peek() {
        None => Ok(value),
        Some(other) => Err(NumberError::Unexpected(other)),
    }
}

struct Parser<'a> {
    rest: &'a str,
    /// How many parentheses are open.
    depth: usize,
}

impl Parser<'_> {
    fn sum(&mut self) -> Result<i128, NumberError> {
        let mut sum = self.product()?;
        loop {
            let next = if self.eat("+") {
                sum.checked_add(self.product()?)
            } else if self.eat("-") {
                sum.checked_sub(self.product()?)
            } else {
                return Ok(sum);
            };
            sum = next.ok_or(NumberError::TooLarge)?;
        }
    }

    /// A factor may have decimals, as in `2.5*10^9`, if the product has none.
    fn product(&mut self) -> Result<i128, NumberError> {
        let mut product = self.signed()?;
        while self.eat("*") {
            product = product.times(self.signed()?)?;
        }
        // In `1.5M` or `1.5x10^6`, the letter is the mistake and the decimals are not.
        match self
            .peek()
            .filter(|&next| next.is_alphabetic() || next == '.')
        {
            Some(mistake) => Err(NumberError::Unexpected(mistake)),
            None => product.whole(),
        }
    }

    fn signed(&mut self) -> Result<Decimal, NumberError> {
        if self.eat("-") {
            return self.power()?.times(Decimal::from(-1));
        }
        self.eat("+");
        self.power()
    }

    fn power(&mut self) -> Result<Decimal, NumberError> {
        let base = self.atom()?;
        let exponent = if self.eat("^") || self.eat("**") {
            self.signed()?.whole()?
        } else if self.peek().and_then(lowered).is_some() {
            let raised = take(&mut self.rest, |c| lowered(c).is_some());
            evaluate(&raised.chars().filter_map(lowered).collect::<String>())?
        } else {
            return Ok(base);
        };
        let exponent = match exponent {
            ..0 => return Err(NumberError::NotWhole),
            // Only 0, 1 and -1 survive such a power, and they see only its parity.
            huge @ 128.. => 128 + huge % 2,
            exponent => exponent,
        };
        let power = base.whole()?.checked_pow(exponent as u32);
        power.map(Decimal::from).ok_or(NumberError::TooLarge)
    }

    fn atom(&mut self) -> Result<Decimal, NumberError> {
        match self.peek() {
            Some('0'..='9') => literal::read(&mut self.rest),
            Some('(') => self.parenthesised().map(Decimal::from),
            Some(other) => Err(NumberError::Unexpected(other)),
            None => Err(NumberError::EndsEarly),
        }
    }

    fn parenthesised(&mut self) -> Result<i128, NumberError> {
        if self.depth == MAX_DEPTH {
            return Err(NumberError::TooDeep);
        }
        self.eat("(");
        self.depth += 1;
        let value = self.sum()?;
        self.depth -= 1;
        match self.peek() {
            _ if self.eat(")") => Ok(value),
            Some(other) => Err(NumberError::Unexpected(other)),
            None => Err(NumberError::Unclosed),
        }
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        after.inspect(|after| self.rest = after).is_some()
    }
}
