//! Lists the expressions and the variables of a function, each with its context.
//!
//! This is the one place that knows about scopes, loops and branches. The rules search
//! the lists that it makes.

use proc_macro2::TokenTree;
use syn::parse::ParseStream;
use syn::visit::{self, Visit};
use syn::{Block, Expr, Pat, Signature, Stmt};

use super::Located;
use super::tokens::words;

/// Where an expression stands in its function.
#[derive(Debug, Default, Clone)]
pub(super) struct Context {
    /// How many loops are around it. A closure counts as a loop, since it may run many times.
    pub(super) loops: usize,
    /// Whether it is in a branch of an `if` or a `match` that is itself outside any loop.
    pub(super) is_in_branch: bool,
    /// How many branches and closures have begun earlier in the function.
    pub(super) branches_before: usize,
    /// Whether its value is thrown away, by `;` or by `let _`.
    pub(super) is_discarded: bool,
    /// The variables in scope.
    variables: Vec<String>,
}

impl Context {
    pub(super) fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    /// Whether `expression` uses a variable, and so is not a constant.
    pub(super) fn varies(&self, expression: &Expr) -> bool {
        words(expression).iter().any(|word| self.is_variable(word))
    }
}

/// A variable, at the place where a pattern binds it.
#[derive(Debug)]
pub(super) struct Binding {
    pub(super) name: Located,
    pub(super) is_let_mut: bool,
    /// The tokens of its type, if that is written, and then those of its value.
    pub(super) definition: Vec<String>,
}

/// All that is in a function, in the order of the source.
///
/// The arguments of macros are included. Assertions are not, since they do none of the
/// work, and an inner function has a list of its own.
#[derive(Default)]
pub(super) struct Contents {
    pub(super) expressions: Vec<(Expr, Context)>,
    pub(super) bindings: Vec<Binding>,
    pub(super) statements: usize,
    /// The most blocks that stand one inside another, not counting the body's own.
    pub(super) nesting: usize,
}

impl Contents {
    pub(super) fn of(signature: &Signature, body: &Block) -> Self {
        let mut walk = Walk::default();
        walk.visit_signature(signature);
        visit::visit_block(&mut walk, body);
        walk.contents
    }

    pub(super) fn has(&self, is_it: impl Fn(&Expr, &Context) -> bool) -> bool {
        let mut expressions = self.expressions.iter();
        expressions.any(|(expression, context)| is_it(expression, context))
    }
}

#[derive(Default)]
struct Walk {
    contents: Contents,
    context: Context,
    open_blocks: usize,
    /// While a pattern is visited: the tokens of the value that it takes apart.
    definition: Vec<String>,
    is_in_let: bool,
}

impl Walk {
    /// Visits a part of the function whose variables, loops and branches end with it.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let mut outer = self.context.clone();
        visit(self);
        outer.branches_before = self.context.branches_before;
        self.context = outer;
    }

    fn enter_branch(&mut self) {
        self.context.branches_before += 1;
        self.context.is_in_branch |= self.context.loops == 0;
    }

    fn bind(&mut self, pattern: &Pat, value: Option<&Expr>) {
        self.definition = words(value);
        self.visit_pat(pattern);
        self.definition.clear();
    }
}

impl Visit<'_> for Walk {
    fn visit_block(&mut self, block: &Block) {
        self.open_blocks += 1;
        self.scoped(|walk| visit::visit_block(walk, block));
        self.open_blocks -= 1;
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        self.contents.statements += 1;
        self.contents.nesting = self.contents.nesting.max(self.open_blocks);
        self.context.is_discarded = match statement {
            Stmt::Item(_) => return,
            Stmt::Local(local) => matches!(local.pat, Pat::Wild(_)),
            _ => matches!(statement, Stmt::Expr(_, Some(_semicolon))),
        };
        visit::visit_stmt(self, statement);
    }

    /// The value comes before the pattern, whose variables it cannot see.
    fn visit_local(&mut self, local: &syn::Local) {
        if let Some(init) = &local.init {
            self.visit_expr(&init.expr);
            if let Some((_, otherwise)) = &init.diverge {
                self.scoped(|walk| {
                    walk.enter_branch();
                    walk.visit_expr(otherwise);
                });
            }
        }
        self.is_in_let = true;
        self.bind(&local.pat, local.init.as_ref().map(|init| &*init.expr));
        self.is_in_let = false;
    }

    fn visit_expr(&mut self, expression: &Expr) {
        let entry = (expression.clone(), self.context.clone());
        self.contents.expressions.push(entry);
        self.context.is_discarded = false;
        match expression {
            Expr::If(choice) => self.scoped(|walk| {
                walk.visit_expr(&choice.cond);
                walk.enter_branch();
                walk.visit_block(&choice.then_branch);
                if let Some((_, otherwise)) = &choice.else_branch {
                    walk.visit_expr(otherwise);
                }
            }),
            Expr::ForLoop(for_loop) => self.scoped(|walk| {
                walk.visit_expr(&for_loop.expr);
                walk.context.loops += 1;
                walk.bind(&for_loop.pat, Some(&for_loop.expr));
                walk.visit_block(&for_loop.body);
            }),
            Expr::While(_) | Expr::Loop(_) | Expr::Closure(_) => self.scoped(|walk| {
                walk.context.loops += 1;
                walk.enter_branch();
                visit::visit_expr(walk, expression);
            }),
            Expr::Let(test) => {
                self.visit_expr(&test.expr);
                self.bind(&test.pat, Some(&test.expr));
            }
            _ => visit::visit_expr(self, expression),
        }
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.scoped(|walk| {
            walk.enter_branch();
            visit::visit_arm(walk, arm);
        });
    }

    fn visit_pat_type(&mut self, typed: &syn::PatType) {
        self.definition.splice(..0, words(&typed.ty));
        self.visit_pat(&typed.pat);
        self.definition.clear();
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.context.variables.push(pattern.ident.to_string());
        self.contents.bindings.push(Binding {
            name: Located::of(&pattern.ident),
            is_let_mut: self.is_in_let && pattern.mutability.is_some(),
            definition: self.definition.clone(),
        });
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if !words(&call.path).concat().contains("assert") {
            let arguments = call.parse_body_with(expressions_among).unwrap_or_default();
            arguments.iter().for_each(|it| self.visit_expr(it));
        }
    }
}

/// Whatever parses as an expression, with the marks between left out. That reads
/// `format!(a, b)`, `vec![a; b]` and `dispatch!(a, b => c)` alike.
fn expressions_among(input: ParseStream) -> syn::Result<Vec<Expr>> {
    let mut expressions = Vec::new();
    while !input.is_empty() {
        if input.fork().parse::<Expr>().is_ok() {
            expressions.push(input.parse()?);
        } else {
            input.parse::<TokenTree>()?;
        }
    }
    Ok(expressions)
}
