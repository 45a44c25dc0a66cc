# The types that the registers hold, and the rule lists that turn other types into them.
types:
  xlen: { when: rv64, then: s64, else: s32 }
  xlenPair: scalar(xlen.size * 2)
  # RV64 has a second form of some instructions (ADDW, SLLW, DIVW) that works on the low 32 bits.
  wForm: [{ when: rv64, then: s32 }]
  widestRegister: { when: rv64 || d, then: s64, else: s32 } # integer or float

  hardFloats: [{ when: zfh, then: s16 }, { when: f, then: s32 }, { when: d, then: s64 }]

conditions:
  # A vector register has vscale blocks of 64 bits, and a value takes a group of at most 8 registers.
  fitsRegisterGroup(t): v && t.isScalableVector && isPow2(t.lanes) && t.lanes * max(t.elementSize, 8) <= 512
  isMask(t): fitsRegisterGroup(t) && t.element == s1
  isDataVector(t): fitsRegisterGroup(t) && t.element in [s8, s16, s32, s64]
  isAddressVector(t): fitsRegisterGroup(t) && t.element == p0
  isMaskOrData(t): isMask(t) || isDataVector(t)
  areMasks: isMask(type0) && isMask(type1)
  areDataVectors: isDataVector(type0) && isDataVector(type1)
  holdsIntegers(t): t.isScalar || isDataVector(t) # for mustHandle

ruleLists:
  toXlen(t):
    - clampScalar: [t, xlen, xlen]
  # Rounds up first, so that a wide value splits into whole registers.
  toWholeRegisters(t):
    - widenScalarToNextPow2: t
    - use: toXlen(t)
