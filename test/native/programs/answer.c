// Answers each line of standard input with one line, from the modules that modules.h lists:
//   @ MODULE FEATURE...   chooses a module, and is answered with itself
//   ? TYPE...             lists the module's registers and classes, and the classes for these types
//   anything else         is a query, and is answered with its step or with "error"
#include "modules.h"

#include "registers.h"

#include <string.h>

static void (*answer)(const char *line);
static lg_type (*parse_type)(const char *text);
static const lg_register_file *registers;

// The step is that of the query once it is printed and read again. The calls' first arguments are the macro's last.
#define DEFINE_ANSWER(module, ...)                                                                                     \
  static void answer_##module(const char *line) {                                                                      \
    lg_query query, again;                                                                                             \
    char text[256] = "error", step[64];                                                                                \
    if (module##_parse_query(__VA_ARGS__ line, &query)) {                                                              \
      module##_format_query(__VA_ARGS__ & query, text, sizeof text);                                                   \
      if (module##_parse_query(__VA_ARGS__ text, &again)) {                                                            \
        module##_format_step(__VA_ARGS__ module##_get_action(__VA_ARGS__ & query), text, sizeof text);                 \
        module##_format_step(__VA_ARGS__ module##_get_action(__VA_ARGS__ & again), step, sizeof step);                 \
        if (strcmp(text, step) != 0)                                                                                   \
          printf("(once printed, %s) ", step);                                                                         \
      }                                                                                                                \
    }                                                                                                                  \
    puts(text);                                                                                                        \
  }

#define DEFINE_FIXED(module, name) DEFINE_ANSWER(module, )
FIXED_MODULES(DEFINE_FIXED)

#define DEFINE_WITH_FEATURES(module, name)                                                                             \
  static module##_subtarget chosen_##module;                                                                           \
  DEFINE_ANSWER(module, &chosen_##module, )
FEATURE_MODULES(DEFINE_WITH_FEATURES)

static char *next_word(void) { return strtok(NULL, " \n"); }

#define CHOOSE_FIXED(module, name)                                                                                     \
  if (strcmp(wanted, name) == 0) {                                                                                     \
    answer = answer_##module;                                                                                          \
    parse_type = module##_parse_type;                                                                                  \
  }
#define CHOOSE_REGISTERS(module, name)                                                                                 \
  if (strcmp(wanted, name) == 0)                                                                                       \
    registers = &module##_registers;
#define CHOOSE_WITH_FEATURES(module, name)                                                                             \
  if (strcmp(wanted, name) == 0) {                                                                                     \
    module##_features features = {{false}};                                                                            \
    for (const char *feature = next_word(); feature; feature = next_word())                                            \
      module##_enable(&features, feature);                                                                             \
    module##_select(&chosen_##module, &features);                                                                      \
    answer = answer_##module;                                                                                          \
  }

static void choose(const char *wanted) {
  FIXED_MODULES(CHOOSE_FIXED)
  REGISTER_MODULES(CHOOSE_REGISTERS)
  FEATURE_MODULES(CHOOSE_WITH_FEATURES)
}

int main(void) {
  static char line[1 << 16];
  while (fgets(line, sizeof line, stdin)) {
    if (line[0] == '@') {
      fputs(line, stdout);
      choose(strtok(line + 1, " \n"));
    } else if (line[0] == '?') {
      print_registers(registers);
      for (const char *text = strtok(line + 1, " \n"); text; text = next_word())
        print_holders(registers, text, parse_type(text));
      puts("");
    } else {
      answer(line);
    }
  }
  return 0;
}
