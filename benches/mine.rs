//! The learner's own sieves from the `fast` track, beside the library's variants.

fn main() -> std::process::ExitCode {
    kata_lab::run("mine", [kata_lab::suites::mine::table()])
}
