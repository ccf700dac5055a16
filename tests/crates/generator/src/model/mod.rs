//! Random programs, each with what a small model of the manual says that its layers must note.
//!
//! `editions/model.rs` has the decorators, which note their tag and arguments as they start and
//! their tag as they end.

mod items;
mod layer;

use fastrand::Rng;

/// The source of `count` programs, and of the table `PROGRAMS` that lists each with its notes.
pub fn programs(seed: u64, count: usize) -> String {
    let mut rng = Rng::with_seed(seed);
    let (mut modules, mut table) = (String::new(), String::new());
    for index in 0..count {
        let items::Program { source, calls, notes } = items::random(&mut rng);
        modules += &format!(
            "mod program_{index} {{ use super::*; pub struct Api;\n{source}\n\
             pub fn check() {{ {calls} }} }}\n"
        );
        table += &format!("({source:?}, program_{index}::check, &{notes:?}),\n");
    }
    format!("{modules}pub const PROGRAMS: &[(&str, fn(), &[&str])] = &[\n{table}];\n")
}
