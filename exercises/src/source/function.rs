//! The shape of a function, as a reviewer would describe it.

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Pat, ReturnType, Signature, Stmt};

use super::{Located, flatten};
use crate::{Finding, require};

/// A function or a method in the learner's file.
#[derive(Debug)]
pub struct Function {
    /// Its name.
    pub name: Located,
    /// Whether a parameter's type has `&mut` in it.
    pub has_out_parameter: bool,
    /// Whether its signature has a `->`.
    pub returns_a_value: bool,
    /// What is between its braces.
    pub body: Body,
}

impl Function {
    /// Finds fault unless this function calls the one named `callee`.
    pub fn calls(&self, callee: &str) -> Finding {
        let is_called = self.body.calls.iter().any(|call| call == callee);
        require(is_called, format!("{} does not call `{callee}`", self.name))
    }
}

/// What is between a function's braces.
#[derive(Debug, Default)]
pub struct Body {
    /// The statements, at any depth.
    pub statements: usize,
    /// The `for`, `while` and `loop` expressions.
    pub loops: usize,
    /// The most blocks that stand one inside another, not counting the body's own.
    pub nesting: usize,
    /// The names that are bound, parameters included.
    pub variables: Vec<Located>,
    /// The names that are bound by `let mut`.
    pub mutable_locals: Vec<Located>,
    calls: Vec<String>,
}

pub(super) fn all_in(file: &syn::File) -> Vec<Function> {
    let mut functions = Functions(Vec::new());
    functions.visit_file(file);
    functions.0
}

struct Functions(Vec<Function>);

impl Functions {
    fn add(&mut self, signature: &Signature, block: &Block) {
        let mut walk = Walk::default();
        walk.visit_signature(signature);
        walk.visit_block(block);

        let parameters = flatten(signature.inputs.to_token_stream());
        let is_ref_mut = |pair: &[Located]| pair[0].text == "&" && pair[1].text == "mut";
        self.0.push(Function {
            name: Located::of(&signature.ident),
            has_out_parameter: parameters.windows(2).any(is_ref_mut),
            returns_a_value: matches!(signature.output, ReturnType::Type(..)),
            body: walk.body,
        });
    }
}

impl Visit<'_> for Functions {
    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.add(&function.sig, &function.block);
        visit::visit_item_fn(self, function);
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.add(&method.sig, &method.block);
        visit::visit_impl_item_fn(self, method);
    }
}

#[derive(Default)]
struct Walk {
    body: Body,
    open_blocks: usize,
}

impl Visit<'_> for Walk {
    fn visit_block(&mut self, block: &Block) {
        self.body.statements += block.stmts.len();
        self.body.nesting = self.body.nesting.max(self.open_blocks);
        self.open_blocks += 1;
        visit::visit_block(self, block);
        self.open_blocks -= 1;
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        match statement {
            // An inner function is described on its own.
            Stmt::Item(_) => return,
            Stmt::Local(local) => self.body.mutable_locals.extend(mutable_name(&local.pat)),
            Stmt::Expr(..) | Stmt::Macro(_) => {}
        }
        visit::visit_stmt(self, statement);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_) => self.body.loops += 1,
            Expr::MethodCall(call) => self.body.calls.push(call.method.to_string()),
            Expr::Call(call) => {
                let name = flatten(call.func.to_token_stream()).pop();
                self.body.calls.extend(name.map(|name| name.text));
            }
            _ => {}
        }
        visit::visit_expr(self, expression);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.body.variables.push(Located::of(&pattern.ident));
    }
}

fn mutable_name(pattern: &Pat) -> Option<Located> {
    let tokens = flatten(pattern.to_token_stream()).into_iter();
    let before_the_type = tokens.take_while(|token| token.text != ":");
    before_the_type
        .skip_while(|token| token.text != "mut")
        .nth(1)
}

#[cfg(test)]
mod tests {
    use crate::Source;

    #[test]
    fn a_function_is_described_as_it_is_written() {
        let source = Source::new(
            "fn fill(out: &mut Vec<u8>) {
                let mut next: u8 = first();
                let view: &mut Vec<u8> = out;
                while next < 9 { if odd(next) { view.push(next); } next += 1; }
            }",
        );
        let fill = source.function("fill").unwrap();
        assert!(fill.has_out_parameter && !fill.returns_a_value);

        let body = fill.body;
        assert_eq!((body.statements, body.loops, body.nesting), (6, 1, 2));
        assert_eq!(body.calls, ["first", "odd", "push"]);
        assert_eq!(body.variables.len(), 3);
        assert_eq!(body.mutable_locals.len(), 1);
        assert_eq!(body.mutable_locals[0].to_string(), "line 2: `next`");
    }
}
