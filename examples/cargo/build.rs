//! Generates the tables into Cargo's output folder. `LEGALGEN` may name the program to run.
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const DESCRIPTION: &str = "../../descriptions/tutorial.yaml";

fn main() {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let depfile = out.join("tables.d");

    // On Windows npm installs legalgen.cmd, and Rust finds a program without its extension only if that is .exe.
    let programs: Vec<OsString> = match env::var_os("LEGALGEN") {
        Some(program) => vec![program],
        None => vec!["legalgen".into(), "legalgen.cmd".into()],
    };
    let run = |program| {
        Command::new(program)
            .args(["build", DESCRIPTION, "--format=rust", "--subtarget=big"])
            .arg("--out")
            .arg(&out)
            .arg("--depfile")
            .arg(&depfile)
            .status()
    };
    let status = programs
        .iter()
        .find_map(|program| run(program).ok())
        .expect("cannot run legalgen: put it on the PATH, or set LEGALGEN");
    assert!(status.success(), "legalgen failed");

    // The depfile has a line `PATH:` for the description, for each of its includes, and for legalgen itself.
    let rules = fs::read_to_string(depfile).expect("legalgen writes the depfile");
    for path in rules.lines().filter_map(|line| line.strip_suffix(':')) {
        let unescaped = path.replace('\\', "").replace("$$", "$");
        println!("cargo::rerun-if-changed={unescaped}");
    }
    println!("cargo::rerun-if-env-changed=LEGALGEN");
}
