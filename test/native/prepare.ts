// The compilers, linters and build tools that the C and Rust output is tried with.

import { requirePrograms } from "../support/programs.js";

export const setup = () =>
  requirePrograms("native", {
    cc: "gcc",
    gcc: "gcc",
    "g++": "g++",
    "clang-22": "clang-22",
    cmake: "cmake",
    make: "make",
    ninja: "ninja-build",
    // Debian 12's own Rust is too old for the generated code. The -web packages are its newer build.
    rustc: "rustc-web",
    cargo: "cargo-web",
    "clippy-driver": "rust-web-clippy",
    rustfmt: "rustfmt-web",
  });
