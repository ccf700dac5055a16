//! Each file in `mistakes/` makes one mistake, and its snapshot is what the user then reads.
//! `TRYBUILD=overwrite cargo test --all-features --test mistakes` renews the snapshots.
#![cfg(all(feature = "memoize", feature = "retry", feature = "tracing"))]

#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots are of Rust 1.95's wording")]
#[test]
fn every_mistake_fails_in_cargo_check_with_its_cause() {
    trybuild::TestCases::new().compile_fail("tests/mistakes/*.rs");
}

#[test]
fn each_heading_of_the_page_on_errors_is_in_a_snapshot() {
    let files = std::fs::read_dir("tests/mistakes").unwrap().map(|file| file.unwrap().path());
    let snapshots = files.filter(|path| path.extension().is_some_and(|end| end == "stderr"));
    let words: String = snapshots.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let words = words.replace('`', "");
    let page = std::fs::read_to_string("docs/errors.md").unwrap();
    let headings: Vec<_> = page.split("\n## ").skip(1).collect();
    assert!(!headings.is_empty());
    for heading in headings.iter().map(|section| section.lines().next().unwrap()) {
        assert!(words.contains(&heading.replace('`', "")), "no snapshot says: {heading}");
    }
}
