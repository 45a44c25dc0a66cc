// Many small functions, over the operations and types that C can name. They are compiled and never run. Each does
// little, since a back end that cannot select one instruction gives up on the whole function.
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#define BINARY(type, name, expression)                                                                                 \
  void name##_##type(type *result, const type *x, const type *y) {                                                     \
    type a = *x, b = *y;                                                                                               \
    *result = (type)(expression);                                                                                      \
  }

#define ARITHMETIC(type)                                                                                               \
  BINARY(type, multiply_add, (a * b) + a - b)                                                                          \
  BINARY(type, divide, a / b)                                                                                          \
  BINARY(type, negate, -a - b)

#define BITWISE(type)                                                                                                  \
  ARITHMETIC(type)                                                                                                     \
  BINARY(type, modulo, a % b)                                                                                          \
  BINARY(type, by_constant, (a / 7) + (b * 8))                                                                         \
  BINARY(type, logic, (a & b) ^ (~a | b << 1))                                                                         \
  BINARY(type, shift, (a << b) + (a >> b))

#define CONVERSIONS(type)                                                                                              \
  BINARY(type, choose, a < b ? a : b + 1)                                                                              \
  BINARY(type, through_float, (float)a + (float)b)                                                                     \
  BINARY(type, through_double, (double)a *(double)b)

#define INTEGER(type)                                                                                                  \
  BITWISE(type)                                                                                                        \
  CONVERSIONS(type)                                                                                                    \
  BINARY(type, extremes, __builtin_elementwise_max(a, b) - __builtin_elementwise_min(a, b))                            \
  BINARY(type, saturate, __builtin_elementwise_add_sat(a, b))                                                          \
  BINARY(type, overflow, __builtin_add_overflow(a, b, &a) + __builtin_mul_overflow(a, b, &b) + b)

#define UNSIGNED(type)                                                                                                 \
  INTEGER(type)                                                                                                        \
  BINARY(type, count_bits, __builtin_clzg(a, 0) + __builtin_ctzg(b) + __builtin_popcountg(a))                          \
  BINARY(type, reverse, __builtin_elementwise_bitreverse(a) + b)

// LLVM 22's legalizer for x86 never finishes counting the bits of lanes.
#ifdef __x86_64__
#define LANE_BITS(type) BITWISE(type)
#else
#define LANE_BITS(type)                                                                                                \
  BITWISE(type)                                                                                                        \
  BINARY(type, count_ones, __builtin_elementwise_popcount(a) + b)                                                      \
  BINARY(type, count_zeros, __builtin_elementwise_clzg(a) + __builtin_elementwise_ctzg(b))
#endif

#define ATOMIC(type)                                                                                                   \
  BINARY(type, atomic_add, __atomic_fetch_add(result, a + b, __ATOMIC_SEQ_CST))                                        \
  BINARY(type, atomic_load, __atomic_load_n(result, __ATOMIC_ACQUIRE) + a + b)                                         \
  BINARY(type, exchange, __atomic_compare_exchange_n(result, &a, b, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))

#define FLOATING(type)                                                                                                 \
  ARITHMETIC(type)                                                                                                     \
  BINARY(type, root, __builtin_elementwise_sqrt(__builtin_elementwise_abs(a)) + b)                                     \
  BINARY(type, round, __builtin_elementwise_floor(a) + __builtin_elementwise_trunc(b))                                 \
  BINARY(type, sign, __builtin_elementwise_copysign(a, b))                                                             \
  BINARY(type, fused, __builtin_elementwise_fma(a, b, a))

#define LOOPS(type)                                                                                                    \
  type sum_##type(const type *values, size_t count) {                                                                  \
    type sum = 0;                                                                                                      \
    for (size_t i = 0; i < count; i++)                                                                                 \
      sum += values[i];                                                                                                \
    return sum;                                                                                                        \
  }                                                                                                                    \
  void scale_##type(type *restrict to, const uint8_t *from, size_t count) {                                            \
    for (size_t i = 0; i < count; i++)                                                                                 \
      to[i] = from[i] > 9 ? to[i] * from[i] : 0;                                                                       \
  }

#define VECTOR(name, element, lanes, operations)                                                                       \
  typedef element name __attribute__((ext_vector_type(lanes)));                                                        \
  operations(name) BINARY(name, move_lane, (a[1] = b[0], a))                                                           \
      BINARY(name, broadcast, a[0] + __builtin_shufflevector(b, b, 1, 0)[0])

typedef unsigned _BitInt(17) uint17;
typedef _BitInt(48) int48;
typedef unsigned _BitInt(128) uint128;
typedef long double extended;

struct __attribute__((packed)) record {
  uint8_t tag;
  uint32_t key;
  int flags : 3;
  uint64_t offset : 37;
  char name[23];
};

int consume(const void *data, ...);

void copy_record(struct record *to, const struct record *from) { *to = *from; }
void clear_records(struct record *records, size_t count) { __builtin_memset(records, 0, count * sizeof *records); }
uint64_t read_fields(const struct record *record) { return record->key + record->flags + record->offset; }
uint32_t swap_and_rotate(uint32_t a, uint32_t b) { return __builtin_rotateleft32(__builtin_bswap32(a), b); }
ptrdiff_t distance(const struct record *a, const struct record *b) { return a < b ? b - a : 0; }

int on_the_stack(size_t size) {
  char buffer[size];
  return consume(buffer, 1.5, size);
}

int dispatch(int code, const char *text) {
  switch (code) {
  case 0:
    return consume(text);
  case 1:
    return consume("one", code);
  case 2:
    return text[2];
  case 3:
    return -text[3];
  case 5:
    return consume(&code) + 5;
  default:
    __builtin_trap();
  }
}

int add_arguments(int count, ...) {
  va_list arguments;
  va_start(arguments, count);
  int sum = 0;
  while (count-- > 0)
    sum += va_arg(arguments, int);
  va_end(arguments);
  return sum;
}

// clang-format off
INTEGER(int8_t) INTEGER(int16_t) INTEGER(int32_t) INTEGER(int64_t) INTEGER(int48)
UNSIGNED(uint8_t) UNSIGNED(uint16_t) UNSIGNED(uint32_t) UNSIGNED(uint64_t) UNSIGNED(uint17) UNSIGNED(uint128)
ATOMIC(uint8_t) ATOMIC(uint32_t) ATOMIC(uint64_t)
FLOATING(float) FLOATING(double) FLOATING(extended) FLOATING(_Float16)
CONVERSIONS(float) CONVERSIONS(double) CONVERSIONS(extended) CONVERSIONS(_Float16)
LOOPS(int16_t) LOOPS(int32_t) LOOPS(int64_t) LOOPS(float)
VECTOR(bytes16, uint8_t, 16, LANE_BITS) VECTOR(shorts4, int16_t, 4, BITWISE) VECTOR(ints3, int32_t, 3, BITWISE)
VECTOR(ints4, int32_t, 4, LANE_BITS) VECTOR(longs4, uint64_t, 4, LANE_BITS)
VECTOR(floats4, float, 4, FLOATING) VECTOR(doubles2, double, 2, FLOATING)
