//! The functions of a file, each with the measures that a reviewer would take.

use std::fmt;

use syn::visit::{self, Visit};
use syn::{Block, Expr, FnArg, ReturnType, Signature};

use super::Located;
use super::tokens::{flatten, has, words};
use super::walk::{Contents, Context};
use crate::{Finding, require};

/// A function or a method in the learner's file.
pub struct Function {
    /// Its name.
    pub name: Located,
    /// Whether it can write through a parameter: a `&mut`, or a reference to a cell.
    pub has_out_parameter: bool,
    /// Whether it returns something other than `()`.
    pub returns_a_value: bool,
    /// Whether it implements a trait, and so may be called without being named.
    pub is_of_a_trait: bool,
    /// What is between its braces.
    pub body: Body,
    pub(super) signature: Signature,
    /// The tokens of its signature and its body.
    pub(super) words: Vec<String>,
    pub(super) contents: Contents,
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
    /// The functions and methods that it calls or passes on.
    pub callees: Vec<Callee>,
}

/// One use of a function or a method.
#[derive(Debug, Clone)]
pub struct Callee {
    /// The last part of its path.
    pub name: Located,
    /// How it is written.
    pub form: Form,
    /// Whether the call is a statement, whose result is thrown away.
    pub is_discarded: bool,
    /// Whether it is inside a loop or a closure.
    pub is_repeated: bool,
    /// How many branches and closures have begun before it. Two calls with the same
    /// number have no decision between them.
    pub branches_before: usize,
    pub(super) context: Context,
}

/// The ways to name a [`Callee`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `split(text)`
    Bare,
    /// `str::split(text)`
    Path,
    /// `text.split()`
    Method,
}

impl Function {
    /// Finds fault unless this function calls the one named `callee`, or passes it on.
    pub fn calls(&self, callee: &str) -> Finding {
        let is_called = self.body.callees.iter().any(|it| it.name.text == callee);
        require(is_called, format!("{} does not call `{callee}`", self.name))
    }

    /// Whether it calls these methods one after the other, each on the result of the last.
    pub fn has_chain(&self, methods: &[&str]) -> bool {
        self.contents.has(|expression, _| {
            let chain = chain_ending_in(expression);
            let mut links = chain.iter();
            methods.iter().all(|method| links.any(|it| it == method))
        })
    }

    /// Whether it handles a special case and returns, outside any loop. A branch that
    /// goes on with the work, as in `return sieve(limit)`, is no guard clause.
    pub fn has_guard_clause(&self) -> bool {
        self.contents.has(|expression, context| {
            let Expr::Return(early) = expression else {
                return false;
            };
            let does_more_work = matches!(early.expr.as_deref(), Some(Expr::Call(call))
                if call.args.iter().any(|argument| context.varies(argument)));
            context.is_in_branch && context.loops == 0 && !does_more_work
        })
    }

    /// Whether `callee` may be this function. `items.count()` is never a free `count`.
    pub(super) fn may_be(&self, callee: &Callee) -> bool {
        let is_method = self.signature.receiver().is_some();
        let fits = callee.form == Form::Path || is_method == (callee.form == Form::Method);
        fits && self.name.text == callee.name.text
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?}", self.name, self.body)
    }
}

/// The methods of a chain, the first one first.
fn chain_ending_in(expression: &Expr) -> Vec<String> {
    match expression {
        Expr::MethodCall(call) => [chain_ending_in(&call.receiver), words(&call.method)].concat(),
        Expr::Paren(inner) => chain_ending_in(&inner.expr),
        _ => Vec::new(),
    }
}

impl Body {
    fn of(contents: &Contents) -> Self {
        let (expressions, bindings) = (&contents.expressions, &contents.bindings);
        let is_loop = |it: &Expr| matches!(it, Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_));
        let mutable = bindings.iter().filter(|binding| binding.is_let_mut);
        Self {
            statements: contents.statements,
            loops: expressions.iter().filter(|(it, _)| is_loop(it)).count(),
            nesting: contents.nesting,
            variables: bindings.iter().map(|it| it.name.clone()).collect(),
            mutable_locals: mutable.map(|it| it.name.clone()).collect(),
            callees: expressions.iter().filter_map(Callee::of).collect(),
        }
    }
}

impl Callee {
    fn of((expression, context): &(Expr, Context)) -> Option<Self> {
        let (name, form) = match expression {
            Expr::MethodCall(call) => (Located::of(&call.method), Form::Method),
            Expr::Path(path) => {
                let is_bare = path.qself.is_none() && path.path.segments.len() == 1;
                let name = Located::of(&path.path.segments.last()?.ident);
                (name, if is_bare { Form::Bare } else { Form::Path })
            }
            // A function that is kept in a field: `(self.sieve)()`.
            Expr::Call(call) => match &*call.func {
                Expr::Paren(inner) => (flatten(&inner.expr).pop()?, Form::Method),
                _ => return None,
            },
            _ => return None,
        };
        let is_variable = form == Form::Bare && context.is_variable(&name.text);
        (!is_variable).then(|| Self {
            name,
            form,
            is_discarded: context.is_discarded,
            is_repeated: context.loops > 0,
            branches_before: context.branches_before,
            context: context.clone(),
        })
    }
}

/// Every function of `file` that has a body, at any depth.
pub(super) fn all_in(file: &syn::File) -> Vec<Function> {
    let mut finder = Finder::default();
    // An alias may be defined below its first use, so one pass collects the aliases.
    finder.visit_file(file);
    finder.functions.clear();
    finder.visit_file(file);
    finder.functions
}

#[derive(Default)]
struct Finder {
    functions: Vec<Function>,
    /// The names that `type` gives to a type that can be written through.
    writable_aliases: Vec<String>,
    is_in_trait_impl: bool,
}

impl Finder {
    fn add(&mut self, signature: &Signature, body: &Block, is_of_a_trait: bool) {
        let contents = Contents::of(signature, body);
        let is_out = |parameter: &FnArg| self.is_writable(&words(parameter));
        let output = &signature.output;
        self.functions.push(Function {
            name: Located::of(&signature.ident),
            has_out_parameter: signature.inputs.iter().any(is_out),
            returns_a_value: matches!(output, ReturnType::Type(_, it) if words(it) != ["(", ")"]),
            is_of_a_trait,
            body: Body::of(&contents),
            signature: signature.clone(),
            words: [words(signature), words(body)].concat(),
            contents,
        });
    }

    /// Whether a type, given as its tokens, lets a function change what its caller holds.
    fn is_writable(&self, words: &[String]) -> bool {
        has(words, |rest| match rest {
            ["&", "mut", ..] | ["&", "'", _, "mut", ..] => true,
            ["Cell" | "RefCell" | "Mutex", ..] => words.iter().any(|word| word == "&"),
            _ => self.writable_aliases.iter().any(|alias| alias == rest[0]),
        })
    }
}

impl Visit<'_> for Finder {
    /// A closure in a constant is a function in all but spelling.
    fn visit_item_const(&mut self, constant: &syn::ItemConst) {
        if let (name, Expr::Closure(closure)) = (&constant.ident, &*constant.expr)
            && let Expr::Block(body) = &*closure.body
        {
            self.add(&syn::parse_quote!(fn #name() -> _), &body.block, false);
        }
        visit::visit_item_const(self, constant);
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.add(&function.sig, &function.block, false);
        visit::visit_item_fn(self, function);
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        self.is_in_trait_impl = block.trait_.is_some();
        visit::visit_item_impl(self, block);
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.add(&method.sig, &method.block, self.is_in_trait_impl);
        visit::visit_impl_item_fn(self, method);
    }

    fn visit_trait_item_fn(&mut self, method: &syn::TraitItemFn) {
        if let Some(body) = &method.default {
            self.add(&method.sig, body, true);
        }
    }

    fn visit_item_type(&mut self, alias: &syn::ItemType) {
        if self.is_writable(&words(&alias.ty)) {
            self.writable_aliases.push(alias.ident.to_string());
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::{Function, Source};

    fn f_in(text: &'static str) -> Function {
        Source::new(text).function("f").unwrap()
    }

    #[test]
    fn a_function_is_described_as_it_is_written() {
        let fill = f_in(
            "fn f(out: &mut Vec<u8>) {
                let mut next: u8 = first();
                let view: &mut Vec<u8> = out;
                while next < 9 { if odd(next) { view.push(next); } next += 1; }
            }",
        );
        assert!(fill.has_out_parameter && !fill.returns_a_value);

        let body = fill.body;
        assert_eq!((body.statements, body.loops, body.nesting), (6, 1, 2));
        let callees: Vec<&str> = body.callees.iter().map(|it| &*it.name.text).collect();
        assert_eq!(callees, ["first", "odd", "push"]);
        assert_eq!(body.variables.len(), 3);
        assert_eq!(body.mutable_locals.len(), 1);
        assert_eq!(body.mutable_locals[0].to_string(), "line 2: `next`");
    }

    #[test]
    fn a_call_counts_however_it_is_written() {
        for text in [
            "fn f() { g::<u8>() }",
            "fn f() { items.map(g) }",
            "fn f() { dbg!(self::g()) }",
            "fn f() { vec![g(); 3] }",
            "fn f() { dispatch!(Level::new(), simd => g(simd)) }",
            "fn f() { let g = g(); }",
        ] {
            assert_eq!(f_in(text).calls("g"), Ok(()), "{text}");
        }
        assert!(f_in("fn f(g: u8) -> u8 { g }").calls("g").is_err());
    }

    #[test]
    fn an_out_parameter_is_seen_in_any_spelling() {
        for text in [
            "fn f<'a>(out: &'a mut u8) {}",
            "fn f(out: &Cell<u8>) {}",
            "fn f(out: Out) {} type Out<'a> = &'a mut u8;",
        ] {
            assert!(f_in(text).has_out_parameter, "{text}");
        }
        assert!(!f_in("fn f(mut owned: Vec<u8>) {}").has_out_parameter);
    }
}
