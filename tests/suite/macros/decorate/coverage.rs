//! Which bodies `-C instrument-coverage` gives regions to, and what rustdoc shows of a signature.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const SOURCE: &str = r"
decorum::decorator! { struct pass; async? call(&self, f, args) { f!(args) } }
pub struct Lamp(pub bool);
decorum::decorate!(pass => pub fn first((n, _): (u8, u8)) -> u8 { n });
decorum::decorate!(pass => pub fn plain(n: u8) -> u8 { if n > 0 {
    n - 1 // covered
} else { 0 } });
decorum::decorate!(pass, pass => pub async fn later((n, _): (u8, u8)) -> u8 { if n > 0 {
    n - 1 // covered
} else { 0 } });
decorum::decorate!(pass { user } => pub fn listed(n: u8, user: &str) -> u8 { if n > 0 {
    n - 1 // covered
} else { 0 } });
decorum::decorate!(#[with(pass)] impl Lamp {
    pub fn is_on(&self) -> u8 { if self.0 {
        1 + 1 // covered
    } else { 0 } }
    /// Is private, and has attributes.
    #[allow(dead_code)]
    async fn switch(&mut self, #[skip] to: String) -> bool { if to.is_empty() {
        std::mem::take(&mut self.0) // covered
    } else { true } }
});
pub fn block(n: u8) -> impl Future<Output = u8> { decorum::decorate!(pass => async move { if n > 0 {
    n - 1 // covered
} else { 0 } }) }
";

/// Runs cargo on a crate with that source, and reads the file that it writes.
fn output_of(arguments: &[&str], file: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(arguments[0]);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'probe'\nedition = '2024'\n[workspace]\n\
         [dependencies]\ndecorum-rs = {{ path = {:?} }}",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/lib.rs"), SOURCE).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("--offline").args(arguments).current_dir(&folder).env("CARGO_TARGET_DIR", "target");
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    fs::read_to_string(folder.join(file)).unwrap()
}

#[rustversion::attr(not(stable(1.95)), ignore = "it reads Rust 1.95's form of MIR")]
#[test]
fn a_branch_of_a_sync_or_async_body_has_a_region() {
    let mir = output_of(&["rustc", "--", "-Cinstrument-coverage", "--emit=mir=lib.mir"], "lib.mir");
    let regions: Vec<&str> = mir.lines().filter(|line| line.contains("coverage Code")).collect();
    for (index, line) in SOURCE.lines().enumerate().filter(|(_, line)| line.ends_with("covered")) {
        let start = format!("=> src/lib.rs:{}:", index + 1);
        assert!(regions.iter().any(|region| region.contains(&start)), "no region for: {line}");
    }
}

#[test]
fn rustdoc_shows_a_pattern_as_it_does_undecorated() {
    let page = output_of(&["doc", "--no-deps"], "target/doc/probe/fn.first.html");
    assert!(page.contains("first((n, _): ") && !page.contains("__arg"), "{page}");
}
