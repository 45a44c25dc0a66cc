# WebAssembly 2.0 with 32-bit addresses, written from the specification. Its instructions tell integers from
# floats, so the rules name iN and fN, and no sN is Legal. examples/wasm is a back end that runs on it.
target: wasm32

pointers: { 0: 32 }

features:
  simd: # 128-bit vectors
  atomics: # the threads proposal

subtargets:
  scalar: []
  simd: [simd]

assume: "!t.isScalableVector" # WebAssembly has no scalable vectors

include:
  - wasm32/types.yaml
  - wasm32/integer.yaml
  - wasm32/float.yaml
  - wasm32/conversions.yaml
  - wasm32/values.yaml
  - wasm32/vectors.yaml
  - wasm32/memory.yaml
  - wasm32/control.yaml
  - wasm32/steps.yaml
