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

/// An everyday function, whose parameters are `a` and `b`.
struct Shape {
    attribute: &'static str,
    kind: &'static str,
    parameters: &'static str,
    output: &'static str,
    body: &'static str,
}

/// A crate's functions take these in turn.
const SHAPES: [Shape; 4] = [
    Shape {
        attribute: "#[inline]",
        kind: "",
        parameters: "a: u32, b: u32",
        output: "u32",
        body: "a.min(b)",
    },
    Shape {
        attribute: "/// Finds a word.\n",
        kind: "",
        parameters: "a: &str, b: usize",
        output: "Option<String>",
        body: "a.split(' ').nth(b).map(str::to_owned)",
    },
    Shape {
        attribute: "",
        kind: "",
        parameters: "a: &mut Vec<u32>, b: String",
        output: "Result<(), std::num::ParseIntError>",
        body: "a.push(b.parse()?); Ok(())",
    },
    Shape {
        attribute: "",
        kind: "async",
        parameters: "a: usize, b: String",
        output: "std::io::Result<bool>",
        body: "Ok(b.len() > a)",
    },
];

impl Shape {
    /// fn-decorator needs a pass-through for each signature.
    fn peers_decorator(&self, index: usize) -> String {
        let Self { kind, parameters, output, .. } = self;
        let (generic, returned, wait) = match *kind {
            "async" => (format!("<F: Future<Output = {output}>>"), "F", ".await"),
            _ => (String::new(), *output, ""),
        };
        let parameters = format!("f: fn({parameters}) -> {returned}, {parameters}");
        format!("{kind} fn pass{index}{generic}({parameters}) -> {output} {{ f(a, b){wait} }}\n")
    }
}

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

    fn source(self, layers: usize, functions: usize) -> String {
        // In `before`, `$` stands for the shape's number.
        let each = |before: &str, receiver: &str, after: &str| -> String {
            let function = |index: usize| {
                let shape = index % SHAPES.len();
                let Shape { attribute, kind, parameters, output, body } = SHAPES[shape];
                let before = before.replace('$', &shape.to_string());
                let signature = format!("{kind} fn f{index}({receiver}{parameters}) -> {output}");
                format!("{before}{attribute} pub {signature} {{ {body} }}{after}\n")
            };
            (0..functions).map(function).collect()
        };
        let pass =
            "decorum::decorator! { struct pass; async? call(&self, f, args) { f!(args) } }\n";
        let stack = format!("decorum::decorate!({} => ", vec!["pass"; layers].join(", "));
        match self {
            Self::Decorum => pass.to_owned() + &each(&stack, "", ");"),
            Self::Block => {
                format!("{pass}pub struct S;\n{stack}impl S {{\n{}}});", each("", "&self, ", ""))
            }
            Self::FnDecorator => {
                let used = SHAPES.iter().take(functions).enumerate();
                let passes: String = used.map(|(n, shape)| shape.peers_decorator(n)).collect();
                passes + &each(&"#[fn_decorator::use_decorator(pass$())] ".repeat(layers), "", "")
            }
            Self::Span => each("decorum::decorate!(decorum::builtin::span => ", "", ");"),
            Self::Instrument => each("#[tracing::instrument] ", "", ""),
        }
    }

    fn write_crate(self, layers: usize, functions: usize) -> Result<PathBuf> {
        let folder = Path::new(ROOT).join(format!("target/scratch/{self:?}"));
        fs::create_dir_all(folder.join("src"))?;
        let package = "[package]\nname = \"scratch\"\nedition = \"2024\"\n[workspace]";
        fs::write(
            folder.join("Cargo.toml"),
            format!("{package}\n[dependencies]\n{}", self.dependency()),
        )?;
        fs::write(folder.join("src/lib.rs"), self.source(layers, functions))?;
        Ok(folder)
    }

    fn cold_build(self) -> Result<Usage> {
        let folder = self.write_crate(1, 1)?;
        cargo(&folder, "fetch")?;
        cargo(&folder, "clean")?;
        cargo(&folder, "build")
    }

    /// Checks the crate anew, with its dependencies already checked.
    fn check(self, layers: usize, functions: usize) -> Result<Usage> {
        cargo(&self.write_crate(layers, 1)?, "check")?;
        cargo(&self.write_crate(layers, functions)?, "check")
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
    compare("cold debug build, one function", 3, pass_through, Library::cold_build)?;
    for (layers, functions, rounds) in [(1, 1000, 5), (3, 1000, 3), (1, 5000, 1)] {
        let what = format!("cargo check, {functions} functions under {layers} layer(s)");
        compare(&what, rounds, pass_through, |library| library.check(layers, functions))?;
    }

    let what = "cargo check, an impl of 1000 methods";
    compare(what, 3, [1000, 100], |methods| Library::Block.check(1, methods))?;

    let spans = [Library::Span, Library::Instrument];
    compare("cold debug build, one function under span", 3, spans, Library::cold_build)?;
    let what = "cargo check, 1000 functions under span";
    compare(what, 3, spans, |library| library.check(1, 1000))
}
