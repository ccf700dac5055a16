use std::{env, fs, io, path::Path};

const FUNCTIONS: usize = 280;

/// Each edition gets other functions, unless `TWINS_SEED` is set.
fn main() -> io::Result<()> {
    println!("cargo:rerun-if-env-changed=TWINS_SEED");
    let variable = |name: &str| env::var(name).map_err(io::Error::other);
    let seed = variable("TWINS_SEED").or_else(|_| variable("CARGO_PKG_NAME"))?;
    let seed = seed.trim_start_matches("edition-").parse().map_err(io::Error::other)?;
    let path = Path::new(&variable("OUT_DIR")?).join("twins.rs");
    fs::write(path, generator::twins(seed, FUNCTIONS))
}
