// The same OpenCL kernels over many types, for AMD's GPUs. They are compiled and never run.
#pragma OPENCL EXTENSION cl_khr_fp16 : enable
#pragma OPENCL EXTENSION cl_khr_fp64 : enable

#define GROUP_SIZE 64
#define LANE __builtin_amdgcn_workitem_id_x()
#define ITEM (__builtin_amdgcn_workgroup_id_x() * GROUP_SIZE + LANE)

#define KERNELS(type)                                                                                                  \
  kernel void axpy_##type(global type *y, global const type *x, type a) { y[ITEM] += a * x[ITEM]; }                    \
  kernel void divide_##type(global type *y, constant type *x) { y[ITEM] /= x[LANE]; }                                  \
  kernel void clamp_##type(global type *y, type low, type high) {                                                      \
    y[ITEM] = __builtin_elementwise_min(__builtin_elementwise_max(y[ITEM], low), high);                                \
  }                                                                                                                    \
  kernel void reduce_##type(global type *y, local type *shared) {                                                      \
    shared[LANE] = y[ITEM];                                                                                            \
    for (unsigned step = GROUP_SIZE / 2; step > 0; step /= 2) {                                                        \
      __builtin_amdgcn_s_barrier();                                                                                    \
      if (LANE < step)                                                                                                 \
        shared[LANE] += shared[LANE + step];                                                                           \
    }                                                                                                                  \
    y[ITEM] = shared[0];                                                                                               \
  }                                                                                                                    \
  kernel void permute_##type(global type *y, global const int *order) {                                                \
    type window[5];                                                                                                    \
    for (int i = 0; i < 5; i++)                                                                                        \
      window[order[i]] = y[ITEM + i];                                                                                  \
    y[ITEM] = window[order[LANE]];                                                                                     \
  }

#define VECTOR_KERNELS(name, element, lanes)                                                                           \
  typedef element name __attribute__((ext_vector_type(lanes)));                                                        \
  typedef float name##_as_floats __attribute__((ext_vector_type(lanes)));                                              \
  KERNELS(name)                                                                                                        \
  kernel void rotate_##name(global name *y, int i) { y[ITEM][i] = y[ITEM][(i + 1) % lanes]; }                          \
  kernel void convert_##name(global name##_as_floats *y, global const name *x) {                                       \
    y[ITEM] = __builtin_convertvector(x[ITEM], name##_as_floats);                                                      \
  }

KERNELS(char) KERNELS(short) KERNELS(int) KERNELS(long) KERNELS(half) KERNELS(float) KERNELS(double)
VECTOR_KERNELS(bytes4, unsigned char, 4) VECTOR_KERNELS(shorts3, short, 3) VECTOR_KERNELS(ints3, int, 3)
VECTOR_KERNELS(longs2, unsigned long, 2) VECTOR_KERNELS(halves2, half, 2) VECTOR_KERNELS(floats8, float, 8)

kernel void histogram(global unsigned *totals, local unsigned *counts, global const unsigned char *bytes) {
  __atomic_fetch_add(&counts[bytes[ITEM] % GROUP_SIZE], 1, __ATOMIC_RELAXED);
  __builtin_amdgcn_s_barrier();
  __atomic_fetch_max(&totals[LANE], counts[LANE], __ATOMIC_ACQ_REL);
}

kernel void accumulate(global float *total, global const float *x) {
  __atomic_fetch_add(total, __builtin_sqrtf(x[ITEM]) + __builtin_exp2f(x[LANE]), __ATOMIC_RELAXED);
}

kernel void hash(global unsigned long *keys, unsigned long seed) {
  unsigned long key = keys[ITEM] * 0x9e3779b97f4a7c15 + seed;
  key ^= __builtin_rotateleft64(key, LANE) % seed;
  keys[ITEM] = __builtin_bswap64(key) + __builtin_popcountl(key) + __builtin_clzl(key);
}

kernel void escape_time(global int *steps, double real, double imaginary) {
  double x = real * ITEM, y = imaginary;
  int count = 0;
  for (; count < 1000 && x * x + y * y < 4; count++) {
    double next = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = next;
  }
  steps[ITEM] = count + (int)__builtin_floor(x);
}
