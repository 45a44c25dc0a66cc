# The instructions that each step emits in LLVM 22's legalizer, assuming that no operand is a constant and that a
# comparison is "less than". The lists leave out artifacts, and the passing of a library call's arguments.
include:
  - steps/common.yaml
  - steps/defaults.yaml
  - steps/lanes.yaml
  - steps/integer.yaml
  - steps/overflow.yaml
  - steps/shifts.yaml
  - steps/bits.yaml
  - steps/float.yaml
  - steps/conversions.yaml
  - steps/memory.yaml
  - steps/values.yaml
  - steps/vectors.yaml
  - steps/artifacts.yaml
