//! The figures of `docs/performance.md`:
//!
//! `cargo run --release --manifest-path benches/Cargo.toml [section ..]`

mod builds;
mod cache;
mod calls;
mod growth;
mod workloads;

use std::env;
use std::error::Error;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;
type Section = (&'static str, fn() -> Result);

const SECTIONS: [Section; 5] = [
    ("calls", calls::report),
    ("builds", builds::report),
    ("cache", cache::report),
    ("growth", growth::report),
    ("workloads", workloads::report),
];

fn main() -> Result {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if let [flag, case, times] = &arguments[..]
        && flag == calls::RUN_FLAG
    {
        return calls::run(case, times.parse()?);
    }
    if let Some(unknown) = arguments.iter().find(|name| SECTIONS.iter().all(|s| s.0 != *name)) {
        let known = SECTIONS.map(|(name, _)| name).join(", ");
        return Err(format!("no section `{unknown}`: expected one of {known}").into());
    }
    for (name, report) in SECTIONS {
        if arguments.is_empty() || arguments.iter().any(|wanted| wanted == name) {
            println!("\n# {name}");
            report()?;
        }
    }
    Ok(())
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
