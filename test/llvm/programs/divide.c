// A whole program for 64-bit RISC-V Linux. It prints two quotients, and how many divisions went through the library.
static volatile long calls;

/// Stands in for the library's division. It subtracts, because dividing here would call this function again.
long __divdi3(long dividend, long divisor) {
  volatile long quotient = 0;
  long left = __builtin_labs(dividend);
  for (; left >= __builtin_labs(divisor); left -= __builtin_labs(divisor))
    quotient++;
  calls++;
  return (dividend < 0) == (divisor < 0) ? quotient : -quotient;
}

/// `used` keeps LTO from narrowing the division to fit its two callers.
__attribute__((noinline, used)) long divide(long a, long b) { return a / b; }

static void call_system(long number, long first, long second, long third) {
  register long a7 __asm__("a7") = number, a0 __asm__("a0") = first, a1 __asm__("a1") = second,
                   a2 __asm__("a2") = third;
  __asm__ volatile("ecall" : "+r"(a0) : "r"(a7), "r"(a1), "r"(a2) : "memory");
}

/// Prints a number of one digit, with its sign.
static void print(long number) {
  enum { WRITE = 64, STANDARD_OUTPUT = 1 };
  char text[] = {number < 0 ? '-' : '+', (char)('0' + __builtin_labs(number)), ' '};
  call_system(WRITE, STANDARD_OUTPUT, (long)text, sizeof text);
}

void _start(void) {
  enum { EXIT = 93 };
  print(divide(42, 6));
  print(divide(-100, 11));
  print(calls);
  call_system(EXIT, 0, 0, 0);
}
