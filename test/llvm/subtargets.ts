/** A subtarget of a shipped description, and how to ask LLVM for the same one. */
export interface Subtarget {
  readonly description: string;
  readonly subtarget: string;
  readonly triple: string;
  readonly cpu: string;
  readonly features: string;
}

const ROWS = [
  ["aarch64", "armv8a", "aarch64-linux-gnu", "generic", "+v8a,+neon,+fp-armv8"],
  ["aarch64", "armv8a-ext", "aarch64-linux-gnu", "generic", "+v8a,+neon,+fp-armv8,+fullfp16,+lse,+cssc"],
  ["riscv", "rv32i", "riscv32-linux-gnu", "generic-rv32", "+i"],
  ["riscv", "rv32gc", "riscv32-linux-gnu", "generic-rv32", "+m,+a,+f,+d,+c"],
  ["riscv", "rv64gc", "riscv64-linux-gnu", "generic-rv64", "+m,+a,+f,+d,+c"],
  ["riscv", "rv64gcv-ext", "riscv64-linux-gnu", "generic-rv64", "+m,+a,+f,+d,+c,+v,+zbb,+zfh"],
  ["x86", "x86-64", "x86_64-linux-gnu", "x86-64", "+sse2"],
  ["x86", "x86-64-v3", "x86_64-linux-gnu", "x86-64-v3", "+avx2"],
  ["arm", "armv7", "armv7-linux-gnueabihf", "generic", "+vfp3,+neon"],
  ["arm", "armv7-div", "armv7-linux-gnueabihf", "generic", "+vfp4,+neon,+hwdiv-arm"],
  ["amdgpu", "gfx900", "amdgcn-amd-amdhsa", "gfx900", "+wavefrontsize64"],
  ["amdgpu", "gfx1100", "amdgcn-amd-amdhsa", "gfx1100", "+wavefrontsize32"],
] as const;

export const SUBTARGETS: readonly Subtarget[] = ROWS.map(
  ([description, subtarget, triple, cpu, features]) => ({
    description,
    subtarget,
    triple,
    cpu,
    features,
  }),
);

/** Those whose descriptions have registers. */
export const SUBTARGETS_WITH_REGISTERS = SUBTARGETS.filter(({ description }) => description !== "amdgpu");

const GPU_POINTER_SIZES = [64, 64, 32, 32, 64, 32, 32, 160, 128, 192];

/** LLVM's size of a pointer in bits, by address space, for the address spaces that a sweep visits. */
export function pointerSizesOf({ triple }: Subtarget): readonly number[] {
  if (triple.startsWith("amdgcn")) return GPU_POINTER_SIZES;
  return /^[^-]*64-/.test(triple) ? [64] : [32];
}

/** `DESCRIPTION.SUBTARGET`, as in the names of case files and generated modules. */
export function fullName({ description, subtarget }: Subtarget): string {
  return `${description}.${subtarget}`;
}
