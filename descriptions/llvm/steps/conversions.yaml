# Conversions between floats, integers and pointers.
conditions:
  converts(to, from): type0.element == to && type1.element == from
  hasRoutine(real): real in [s16, s32, s64, s128]
  precision(bits): "bits == 16 ? 11 : bits == 32 ? 24 : bits == 64 ? 53 : 113"
  single: "withElement(type0, type0.isFloat ? f32 : s32)"
  double: "withElement(type0, type0.isFloat ? f64 : s64)"

stepLists:
  conversionCall(hasFloats, widestFloat):
    - { if: type0 == s80 || type1 == s80, unknown: only some systems have floats of 80 bits }
    - { if: "!hasFloats", impossible: LLVM knows no routine for these types }
    - call(widestFloat <= widestFloatInCalls)
  mixedCall(real, whole):
    - conversionCall(hasRoutine(real) && whole in [s32, s64, s128], real.size)
    - call(whole.size <= widestIntegerInCalls)
  lowerFor(isKnown):
    - { if: "!isKnown", impossible: LLVM has no lowering for these types }
  # The input is clamped if the float can hold the bounds exactly. Otherwise the result is replaced.
  saturatingConversion(convert, magnitudeBits):
    - { if: type1.isScalableVector || type1.elementSize == 80, unknown: LLVM has no float constant of this type }
    - G_FCONSTANT(type1.element)
    - G_FCMP(flag(type1), type1)
    - convert(type0, type1)
    - { if: magnitudeBits <= precision(type1.elementSize), emits: "G_SELECT(type1, flag(type1))", else: replaceResult }
  replaceResult: [constant(type0), "G_SELECT(type0, flag(type0))"]
  fromFlag: [floatConstant(type0), "G_SELECT(type0, type1)"]
  throughDouble: ["same(double, type1)", "G_FPTRUNC(single, double)", "G_FPTRUNC(type0, single)"]

steps:
  - opcodes: G_FPEXT
    WidenScalar 1:
      - { if: newType.elementSize >= type0.elementSize, impossible: the input would be as wide as the result }
      - same(newType, type1)
      - same(type0, newType)
    NarrowScalar 0:
      - { if: newType.elementSize <= type1.elementSize, impossible: the result would be as narrow as the input }
      - narrowed0
      - same(type0, newType)
  - opcodes: [G_FPEXT, G_FPTRUNC]
    wellFormed: isRealFloat(type0) && isRealFloat(type1)
    Libcall: conversionCall(hasRoutine(type0) && hasRoutine(type1), max(type0.size, type1.size))
  - opcodes: G_FPTRUNC
    Lower:
      - lowerFor(type0 == s16 && type1 == s64)
      - shift(G_LSHR, int(32))
      - G_SHL(int(32), int(32))
      - G_ADD(int(32))
      - G_SUB(int(32))
      - G_AND(int(32))
      - G_OR(int(32))
      - G_SMIN(int(32))
      - G_SMAX(int(32))
      - choose(int(32), int(32))

  - opcodes: [G_FPTOSI, G_FPTOUI, G_FPTOSI_SAT, G_FPTOUI_SAT, G_LROUND, G_LLROUND, G_INTRINSIC_LRINT,
      G_INTRINSIC_LLRINT]
    wellFormed: isRealFloat(type1)
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: ["G_FPEXT(newType, type1)", "same(type0, newType)"]
  - opcodes: [G_FPTOSI, G_FPTOUI]
    Libcall: mixedCall(type1, type0)
  # Only a 16-bit float has a range small enough to be sure to fit in a narrower integer.
  - opcodes: [G_FPTOSI, G_FPTOSI_SAT]
    NarrowScalar 0:
      - { if: type1.element != s16 || newType.elementSize < 17, impossible: the value may not fit in the new type }
      - narrowed0
  - opcodes: [G_FPTOUI, G_FPTOUI_SAT]
    NarrowScalar 0:
      - { if: type1.element != s16 || newType.elementSize < 16, impossible: the value may not fit in the new type }
      - narrowed0
  - opcodes: G_FPTOSI
    Lower:
      - lowerFor(type0 == s64 && type1 == s32)
      - shift(G_LSHR, asInteger(type1))
      - G_ASHR(asInteger(type1), asInteger(type1))
      - G_AND(asInteger(type1))
      - G_OR(asInteger(type1))
      - G_SUB(asInteger(type1))
      - G_SHL(type0, asInteger(type1))
      - G_LSHR(type0, asInteger(type1))
      - G_XOR(type0)
      - G_SUB(type0)
      - constant(type0)
      - choose(asInteger(type1), type0)
  - opcodes: G_FPTOUI
    Lower:
      - lowerFor(type0 in [s32, s64] && type1 in [s32, s64])
      - G_FPTOSI(type0, type1)
      - compareFloats(type1)
      - G_FSUB(type1)
      - constant(type0)
      - G_XOR(type0)
      - G_SELECT(type0, flag(type0))
  - opcodes: G_FPTOSI_SAT
    WidenScalar 0: ["same(newType, type1)", constant(newType), G_SMIN(newType), G_SMAX(newType)]
  - opcodes: G_FPTOUI_SAT
    WidenScalar 0: ["same(newType, type1)", constant(newType), G_UMIN(newType)]
  - opcodes: G_FPTOSI_SAT
    Lower: ["saturatingConversion(G_FPTOSI, type0.elementSize - 1)", replaceResult]
  - opcodes: G_FPTOUI_SAT
    Lower: saturatingConversion(G_FPTOUI, type0.elementSize)
  - opcodes: [G_LROUND, G_LLROUND]
    Lower: [G_INTRINSIC_ROUND(type1), "G_FPTOSI(type0, type1)"]
  - opcodes: [G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT]
    Lower: [G_FRINT(type1), "G_FPTOSI(type0, type1)"]
  - opcodes: [G_LROUND, G_LLROUND, G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT]
    Libcall: { unknown: it depends on the size of the system's long }

  - opcodes: [G_SITOFP, G_UITOFP]
    wellFormed: isRealFloat(type0)
    WidenScalar 0: ["same(newType, type1)", "G_FPTRUNC(type0, newType)"]
    WidenScalar 1: same(type0, newType)
    Libcall: mixedCall(type0, type1)
  - opcodes: G_SITOFP
    Lower:
      - lowerFor(type1 == s1 || converts(s16, s64) || type0 == s32 && type1 == s64)
      - { if: type1 == s1, emits: fromFlag }
      - { if: "converts(s16, s64)", emits: throughDouble }
      - if: converts(s32, s64)
        emits:
          - shift(G_ASHR, type1)
          - G_ADD(type1)
          - G_XOR(type1)
          - G_UITOFP(type0, type1)
          - G_FNEG(type0)
          - choose(type1, type0)
  - opcodes: G_UITOFP
    Lower:
      - lowerFor(type1 == s1 || converts(s16, s64) || type0 in [s32, s64] && type1 == s64)
      - { if: type1 == s1, emits: fromFlag }
      - { if: "converts(s16, s64)", emits: throughDouble }
      - if: type0 != s16 && type1 == s64
        emits:
          - shift(G_LSHR, type1)
          - G_OR(type1)
          - G_FADD(type0)
          - if: type0 == s32
            emits: [G_AND(type1), "G_SITOFP(type0, type1)", "choose(type1, type0)"]
            else: [floatConstant(type0), G_FSUB(type0)]

  - opcodes: G_PTRTOINT
    WidenScalar 0: same(newType, type1)
    NarrowScalar 0: narrowed0
  - opcodes: [G_INTTOPTR, G_PTRMASK]
    WidenScalar 1: same(type0, newType)
    NarrowScalar 1: narrowed1
  - opcodes: G_PTR_ADD
    wellFormed: type1.elementSize == type0.elementSize
    WidenScalar 1: ["keepsSize(type1, type0.elementSize)", "same(type0, newType)"]
    NarrowScalar 1: ["keepsSize(type1, type0.elementSize)", "same(type0, newType)"]
