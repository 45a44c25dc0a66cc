# What LLVM 22's legalizer makes of each step, for operands of which nothing is known and a comparison that is
# "less than". Artifacts are left out of what a step emits, and so is the passing of a library call's arguments.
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
