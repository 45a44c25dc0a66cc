// The report's matrix of the large shipped targets says what their tables say.

import { describe } from "vitest";
import { testMatrixOf } from "../support/matrix.js";

describe.each([
  ["riscv", "rv64gc"],
  ["aarch64", "armv8a"],
])("%s.%s", testMatrixOf);
