//! Runs the tests of the user crates in `tests/crates`, which need editions and lints of their own.

use std::path::Path;
use std::process::Command;

#[test]
fn the_user_crates_pass_on_every_edition() {
    let output = Command::new(env!("CARGO"))
        .args(["test", "--package", "edition-*"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("crates"))
        // Most of this build is generated code, for which these two only take time.
        .envs([("CARGO_INCREMENTAL", "0"), ("CARGO_PROFILE_DEV_DEBUG", "0")])
        .output()
        .unwrap();
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{stdout}{stderr}");
    for test in ["its_decorated_twin_does ... ok", "the_model_gives_it ... ok"] {
        assert_eq!(stdout.matches(test).count(), 3, "{stdout}");
    }
}
