# Single and double precision. The VFP unit does the work if there is one, and the run-time library otherwise.

types:
  floats: [s32, s64]

ruleLists:
  inVfpOrLibrary(isCovered):
    - { legalIf: isCovered, when: vfp2 }
    - { libcallIf: isCovered, when: "!vfp2" }

legalize:
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV]
    mustHandle: type0 in floats
    rules:
      - use: inVfpOrLibrary(type0 in [floats])
  - opcodes: G_FPEXT
    mustHandle: type0 in floats && type1 in floats
    rules:
      - use: inVfpOrLibrary(type0 == s64 && type1 == s32)
  - opcodes: G_FPTRUNC
    mustHandle: type0 in floats && type1 in floats
    rules:
      - use: inVfpOrLibrary(type0 == s32 && type1 == s64)
  - opcodes: [G_FPTOSI, G_FPTOUI]
    mustHandle: type0 == s32 && type1 in floats
    rules:
      - use: inVfpOrLibrary(type0 == s32 && type1 in [floats])
  - opcodes: [G_SITOFP, G_UITOFP]
    mustHandle: type0 in floats && type1 == s32
    rules:
      - use: inVfpOrLibrary(type0 in [floats] && type1 == s32)

  # The older VMLA rounds twice; VFMA came with VFPv4.
  - opcodes: G_FMA
    mustHandle: type0 in floats
    rules:
      - { legalFor: floats, when: vfp4 }
      - { libcallFor: floats, when: "!vfp4" }

  - opcodes: [G_FREM, G_FPOW]
    mustHandle: type0 in floats
    rules:
      - libcallFor: floats

  # Without VFP, a float is held in core registers and handled as an integer.
  - opcodes: G_FNEG
    override: true
    mustHandle: type0 in floats
    rules:
      - { legalFor: floats, when: vfp2 }
      - { lowerFor: floats, when: "!vfp2" }
  - opcodes: G_FCONSTANT
    mustHandle: type0 in floats
    rules:
      - { legalFor: floats, when: vfp2 }
      - { customFor: floats, when: "!vfp2" }

  # Without VFP, each predicate takes one or two library calls.
  - opcodes: G_FCMP
    mustHandle: type0 == s1 && type1 in floats
    rules:
      - { legalFor: [[s1, floats]], when: vfp2 }
      - { customFor: [[s1, floats]], when: "!vfp2" }

  # VMOV between a D register and two core registers.
  - opcodes: G_MERGE_VALUES
    when: vfp2
    mustHandle: type0 == s64 && type1 == s32
    rules:
      - legalFor: [[s64, s32]]
  - opcodes: G_UNMERGE_VALUES
    when: vfp2
    mustHandle: type0 == s32 && type1 == s64
    rules:
      - legalFor: [[s32, s64]]

  # The environment is FPSCR. It holds modes and status flags, and setting the modes must keep the flags.
  - opcodes: [G_GET_FPENV, G_SET_FPENV, G_GET_FPMODE]
    when: vfp2
    mustHandle: type0 == s32
    rules:
      - legalFor: s32
  - opcodes: G_SET_FPMODE
    when: vfp2
    mustHandle: type0 == s32
    rules:
      - customFor: s32
  - opcodes: G_RESET_FPMODE
    when: vfp2
    rules: [custom]
  - opcodes: [G_GET_FPENV, G_SET_FPENV, G_RESET_FPENV, G_GET_FPMODE, G_SET_FPMODE, G_RESET_FPMODE]
    when: "!vfp2"
    rules: [libcall]
