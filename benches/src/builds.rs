//! Build times beside fn-decorator and `#[instrument]`, in scratch crates under `benches/target`.

use crate::{Result, median};
use std::fmt::Debug;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use wait4::Wait4;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, Debug)]
enum Library {
    Decorum,
    FnDecorator,
    /// The functions are the methods of one decorated `impl`.
    Block,
    Span,
    Instrument,
}

#[derive(Clone, Copy)]
struct Shape {
    name: &'static str,
    output: &'static str,
    /// Makes the output of a `u64`.
    wrap: &'static str,
    layers: usize,
}

/// `decorate!` has short cuts for the first two, and none for the third's return type.
const SHAPES: [Shape; 4] = [
    Shape { name: "-> u64", output: "u64", wrap: "u64::reverse_bits", layers: 1 },
    Shape { name: "-> Result<u64, ()>", output: "Result<u64, ()>", wrap: "Ok", layers: 1 },
    Shape {
        name: "-> std::num::Wrapping<u64>",
        output: "std::num::Wrapping<u64>",
        wrap: "std::num::Wrapping",
        layers: 1,
    },
    Shape { name: "-> u64, three layers", output: "u64", wrap: "u64::reverse_bits", layers: 3 },
];

impl Library {
    fn dependency(self) -> String {
        let path = Path::new(ROOT).join("..");
        match self {
            Self::Decorum | Self::Block => format!("decorum-rs = {{ path = {path:?} }}"),
            Self::Span => format!("decorum-rs = {{ path = {path:?}, features = [\"tracing\"] }}"),
            Self::Instrument => r#"tracing = "0.1""#.to_owned(),
            Self::FnDecorator => r#"fn-decorator = "=1.3.2""#.to_owned(),
        }
    }

    fn source(self, Shape { output, wrap, layers, .. }: Shape, functions: usize) -> String {
        let function = |index: usize, receiver: &str| {
            let parameters = format!("{receiver}a: u64, b: u64");
            format!("pub fn f{index}({parameters}) -> {output} {{ {wrap}(a * {index} + b) }}")
        };
        let each = |before: &str, receiver: &str, after: &str| -> String {
            (0..functions).map(|n| format!("{before}{}{after}\n", function(n, receiver))).collect()
        };
        let pass = "decorum::decorator! { struct pass; call(&self, f, args) { f(args) } }\n";
        let stack = format!("decorum::decorate!({} => ", vec!["pass"; layers].join(", "));
        match self {
            Self::Decorum => pass.to_owned() + &each(&stack, "", ");"),
            Self::Block => {
                format!("{pass}pub struct S;\n{stack}impl S {{\n{}}});", each("", "&self, ", ""))
            }
            Self::FnDecorator => {
                "fn pass<R>(f: fn(u64, u64) -> R, a: u64, b: u64) -> R { f(a, b) }\n".to_owned()
                    + &each(&"#[fn_decorator::use_decorator(pass())] ".repeat(layers), "", "")
            }
            Self::Span => each("decorum::decorate!(decorum::builtin::span => ", "", ");"),
            Self::Instrument => each("#[tracing::instrument] ", "", ""),
        }
    }

    fn write_crate(self, shape: Shape, functions: usize) -> Result<PathBuf> {
        let folder = Path::new(ROOT).join(format!("target/scratch/{self:?}"));
        fs::create_dir_all(folder.join("src"))?;
        let package = "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]";
        fs::write(
            folder.join("Cargo.toml"),
            format!("{package}\n[dependencies]\n{}", self.dependency()),
        )?;
        fs::write(folder.join("src/lib.rs"), self.source(shape, functions))?;
        Ok(folder)
    }

    fn cold_build(self) -> Result<Usage> {
        let folder = self.write_crate(SHAPES[0], 1)?;
        cargo(&folder, "fetch")?;
        cargo(&folder, "clean")?;
        cargo(&folder, "build")
    }

    /// Checks the crate anew, with its dependencies already checked.
    fn check(self, shape: Shape, functions: usize) -> Result<Usage> {
        cargo(&self.write_crate(shape, 1)?, "check")?;
        cargo(&self.write_crate(shape, functions)?, "check")
    }
}

struct Usage {
    cpu_seconds: f64,
    peak_megabytes: u64,
}

fn cargo(folder: &Path, verb: &str) -> Result<Usage> {
    let used = Command::new(env!("CARGO"))
        .args([verb, "--quiet"])
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", folder.join("target"))
        .env("CARGO_INCREMENTAL", "0")
        .spawn()?
        .wait4()?;
    if !used.status.success() {
        return Err(format!("cargo {verb} failed in {}", folder.display()).into());
    }
    Ok(Usage {
        cpu_seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
        peak_megabytes: used.rusage.maxrss / 1_000_000,
    })
}

/// Alternates between the two, so that a change in the machine's load hits both.
fn compare<Case: Copy + Debug>(
    what: &str,
    rounds: usize,
    [subject, peer]: [Case; 2],
    measure: impl Fn(Case) -> Result<Usage>,
) -> Result {
    let (mut ours, mut theirs, mut peak) = (Vec::new(), Vec::new(), 0);
    for _ in 0..rounds {
        let usage = measure(subject)?;
        ours.push(usage.cpu_seconds);
        peak = peak.max(usage.peak_megabytes);
        theirs.push(measure(peer)?.cpu_seconds);
    }
    let (ours, theirs) = (median(ours), median(theirs));
    println!("{what}: {ours:.2} s, {peak} MB; {peer:?} {theirs:.2} s; {:.2}x", ours / theirs);
    Ok(())
}

pub fn report() -> Result {
    let pass_through = [Library::Decorum, Library::FnDecorator];
    compare("cold debug build, one function", 5, pass_through, Library::cold_build)?;
    for shape in SHAPES {
        let what = format!("cargo check, 1000 functions {}", shape.name);
        compare(&what, 9, pass_through, |library| library.check(shape, 1000))?;
    }
    let what = "cargo check, 5000 functions -> u64";
    compare(what, 3, pass_through, |library| library.check(SHAPES[0], 5000))?;

    let what = "cargo check, an impl of 1000 methods";
    compare(what, 5, [1000, 100], |methods| Library::Block.check(SHAPES[0], methods))?;

    let spans = [Library::Span, Library::Instrument];
    compare("cold debug build, one function under span", 3, spans, Library::cold_build)?;
    let what = "cargo check, 1000 functions under span";
    compare(what, 3, spans, |library| library.check(SHAPES[0], 1000))
}
