// Times one module's get_action, and prints nanoseconds per query and a checksum.
//
// The arguments are the module and its features. Standard input has the number of distinct queries and of all queries,
// then the distinct ones, and then the index of each query in its turn.
#include "modules.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { ROUNDS = 21 };

static size_t distinct_count, count;
static lg_query *distinct;
static const lg_query **sequence;
static double times[ROUNDS];

static void require(bool holds, const char *what) {
  if (!holds) {
    fprintf(stderr, "cannot read %s\n", what);
    exit(1);
  }
}

static const char *next_line(void) {
  static char line[1024];
  require(fgets(line, sizeof line, stdin) != NULL, "a line");
  return line;
}

static double now(void) {
  struct timespec time;
  timespec_get(&time, TIME_UTC);
  return (double)(time.tv_sec % 100000) * 1e9 + (double)time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

// A macro, so that each module's lookup is inlined as it is in a back end. The calls may name `query`.
#define MEASURE(PARSE_CALL, GET_ACTION_CALL)                                                                           \
  for (lg_query *query = distinct; query < distinct + distinct_count; query++)                                         \
    require(PARSE_CALL, "a query");                                                                                    \
  for (size_t i = 0; i < count; i++)                                                                                   \
    sequence[i] = &distinct[strtoul(next_line(), NULL, 10)];                                                           \
  uint64_t checksum = 0;                                                                                               \
  for (int round = 0; round < ROUNDS; round++) {                                                                       \
    double start = now();                                                                                              \
    for (const lg_query **next = sequence, **end = sequence + count; next < end; next++) {                             \
      const lg_query *query = *next;                                                                                   \
      lg_step step = GET_ACTION_CALL;                                                                                  \
      checksum += (uint64_t)step.action + step.type_index + step.new_type;                                             \
    }                                                                                                                  \
    times[round] = (now() - start) / (double)count;                                                                    \
  }                                                                                                                    \
  return checksum;

#define DEFINE_FIXED(module, name)                                                                                     \
  uint64_t time_##module(char **features) {                                                                            \
    (void)features;                                                                                                    \
    MEASURE(module##_parse_query(next_line(), query), module##_get_action(query))                                      \
  }
FIXED_MODULES(DEFINE_FIXED)

#define DEFINE_WITH_FEATURES(module, name)                                                                             \
  uint64_t time_##module(char **features) {                                                                            \
    module##_features wanted = {{false}};                                                                              \
    for (; *features; features++)                                                                                      \
      require(module##_enable(&wanted, *features), "a feature");                                                       \
    module##_subtarget subtarget;                                                                                      \
    module##_select(&subtarget, &wanted);                                                                              \
    MEASURE(module##_parse_query(&subtarget, next_line(), query), module##_get_action(&subtarget, query))              \
  }
FEATURE_MODULES(DEFINE_WITH_FEATURES)

#define ENTRY(module, name) {name, time_##module},
static const struct {
  const char *name;
  uint64_t (*time)(char **features);
} modules[] = {FIXED_MODULES(ENTRY) FEATURE_MODULES(ENTRY)};

int main(int argc, char **argv) {
  require(argc > 1 && sscanf(next_line(), "%zu %zu", &distinct_count, &count) == 2, "the module and the counts");
  distinct = calloc(distinct_count, sizeof *distinct);
  sequence = calloc(count, sizeof *sequence);
  for (size_t i = 0; i < sizeof modules / sizeof *modules; i++) {
    if (strcmp(modules[i].name, argv[1]) == 0) {
      unsigned long long checksum = modules[i].time(argv + 2);
      qsort(times, ROUNDS, sizeof *times, ascending);
      printf("%.3f %llu\n", times[ROUNDS / 2], checksum);
      return 0;
    }
  }
  require(false, "the module's name");
}
