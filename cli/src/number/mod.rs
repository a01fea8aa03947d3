//! Numbers as people type them: `1,000,000`, `2.5e9`, `2^64-1`. All arithmetic
//! is exact.
//!
//! ```text
//! sum     = ["+"] product {("+" | "-") product}
//! product = power {"*" power}
//! power   = atom [("^" | "**") power]
//! atom    = literal | "(" sum ")"
//! ```

mod error;
mod literal;
#[cfg(test)]
mod tests;

pub(crate) use error::NumberError;

/// In bytes. It also bounds the recursion of a tower of powers.
pub(crate) const MAX_LEN: usize = 256;
/// Of parentheses.
const MAX_DEPTH: usize = 16;

pub(crate) const HELP: &str = "Numbers: 1000000, 1_000_000, 1,000,000, 2.5e9, 0xFF, 10^6, 10**6, \
    3*2^20, 2^64-1; at most 256 bytes and 16 levels of parentheses.";

pub(crate) fn parse(text: &str) -> Result<u64, NumberError> {
    if text.len() > MAX_LEN {
        return Err(NumberError::TooLong);
    }
    if text.trim().is_empty() {
        return Err(NumberError::Empty);
    }
    let mut parser = Parser {
        rest: text,
        depth: 0,
    };
    let value = parser.sum()?;
    match parser.peek() {
        None if value < 0 => Err(NumberError::Negative),
        None => value.try_into().map_err(|_| NumberError::TooLarge),
        Some('0'..='9') => Err(NumberError::SpaceInside),
        Some(other) => Err(NumberError::Unexpected(other)),
    }
}

/// Wider than the result, so that `2^64-1` can pass through 2^64.
type Value = Result<i128, NumberError>;

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl Parser<'_> {
    fn sum(&mut self) -> Value {
        self.eat("+");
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

    fn product(&mut self) -> Value {
        let mut product = self.power()?;
        while self.eat("*") {
            product = (product.checked_mul(self.power()?)).ok_or(NumberError::TooLarge)?;
        }
        Ok(product)
    }

    fn power(&mut self) -> Value {
        let base = self.atom()?;
        if !(self.eat("^") || self.eat("**")) {
            return Ok(base);
        }
        let exponent = match self.power()? {
            ..0 => return Err(NumberError::NotWhole),
            // Only 0, 1 and -1 survive such a power, and they see only its parity.
            huge @ 128.. => 128 + huge % 2,
            exponent => exponent,
        };
        base.checked_pow(exponent as u32)
            .ok_or(NumberError::TooLarge)
    }

    fn atom(&mut self) -> Value {
        match self.peek() {
            Some('0'..='9') => literal::read(&mut self.rest),
            Some('(') => self.parenthesised(),
            Some('-') => Err(NumberError::Negative),
            Some(other) => Err(NumberError::Unexpected(other)),
            None => Err(NumberError::EndsEarly),
        }
    }

    fn parenthesised(&mut self) -> Value {
        if self.depth == MAX_DEPTH {
            return Err(NumberError::TooDeep);
        }
        self.eat("(");
        self.depth += 1;
        let value = self.sum()?;
        self.depth -= 1;
        self.eat(")").then_some(value).ok_or(NumberError::Unclosed)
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
