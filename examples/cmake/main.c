// Follows the steps of an addition of 17 bits until it is legal.
#include "tutorial.big.h"

#include <stdio.h>

int main(void) {
  lg_query query = {.opcode = TUTORIAL_BIG_G_ADD, .types = {LG_SCALAR(17)}};
  for (;;) {
    lg_step step = tutorial_big_get_action(&query);
    char asked[64], answer[64];
    tutorial_big_format_query(&query, asked, sizeof asked);
    tutorial_big_format_step(step, answer, sizeof answer);
    printf("%s -> %s\n", asked, answer);
    if (step.action != LG_WIDEN_SCALAR)
      return step.action == LG_LEGAL ? 0 : 1;
    query.types[step.type_index] = step.new_type;
  }
}
