use std::{env, fs, io, path::Path};

const TWINS: usize = 280;
const PROGRAMS: usize = 24;

/// Each edition gets other functions, unless `TWINS_SEED` is set. `MODEL_PROGRAMS` asks for another
/// number of programs.
fn main() -> io::Result<()> {
    println!("cargo:rerun-if-env-changed=TWINS_SEED");
    println!("cargo:rerun-if-env-changed=MODEL_PROGRAMS");
    let variable = |name: &str| env::var(name).map_err(io::Error::other);
    let seed = variable("TWINS_SEED").or_else(|_| variable("CARGO_PKG_NAME"))?;
    let seed = seed.trim_start_matches("edition-").parse().map_err(io::Error::other)?;
    let programs = env::var("MODEL_PROGRAMS").map_or(Ok(PROGRAMS), |count| count.parse());
    let programs = generator::programs(seed, programs.map_err(io::Error::other)?);
    let folder = variable("OUT_DIR")?;
    fs::write(Path::new(&folder).join("twins.rs"), generator::twins(seed, TWINS))?;
    fs::write(Path::new(&folder).join("model.rs"), programs)
}
