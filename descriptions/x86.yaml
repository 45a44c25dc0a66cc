# x86 in 64-bit mode, as LLVM 22's GlobalISel legalizes it. x87, CMOV and SSE2 are part of every such processor.
target: x86

# Address spaces 270 to 272 hold Microsoft's __ptr32 (signed, unsigned) and __ptr64.
pointers: { 0: 64, 270: 32, 271: 32, 272: 64 }

features:
  popcnt:
  lzcnt:
  bmi:
  sse41:
  avx: { implies: [sse41] }
  avx2: { implies: [avx] }
  avx512f: { implies: [avx2] }
  avx512bw: { implies: [avx512f] }
  avx512dq: { implies: [avx512f] }
  avx512vl: { implies: [avx512f] }

subtargets:
  x86-64: []
  x86-64-v3: [avx2, bmi, lzcnt, popcnt]
