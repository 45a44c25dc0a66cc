//! Generates the tables into Cargo's output folder. `LEGALGEN` may name the program to run.
use std::env;
use std::process::Command;

const DESCRIPTIONS: &str = "../../descriptions";

fn main() {
    // The whole folder, since a description may include other files.
    println!("cargo::rerun-if-changed={DESCRIPTIONS}");
    println!("cargo::rerun-if-env-changed=LEGALGEN");

    let mut legalgen = Command::new(env::var_os("LEGALGEN").unwrap_or("legalgen".into()));
    let status = legalgen
        .args(["build", &format!("{DESCRIPTIONS}/tutorial.yaml")])
        .args(["--format", "rust", "--subtarget", "big", "--out"])
        .arg(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"))
        .status()
        .expect("cannot run legalgen: put it on the PATH, or set LEGALGEN");
    assert!(status.success(), "legalgen failed");
}
