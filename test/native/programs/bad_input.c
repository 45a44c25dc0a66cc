// Asks awkward.yaml's module what no back end should, and prints each expectation that fails. It is also C++17.
#include "loop.1.h"
#include "loop.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#define EXPECT(condition) ((condition) ? 0 : printf("line %d: %s\n", __LINE__, #condition))

static_assert(LG_SIZE(LG_VECTOR(4, LG_SCALAR(32))) == 128, "types are constant expressions");
static_assert(LG_ADDRESS_SPACE(LG_ELEMENT(LG_SCALABLE_VECTOR(2, LG_POINTER(270, 32)))) == 270, "so are accessors");
static_assert((LG_SCALAR(0) | LG_SCALAR(-1) | LG_FLOAT(24) | LG_VECTOR(65536, LG_SCALAR(8))) == LG_NO_TYPE, "no types");

static lg_query query_of(const char *text) {
  lg_query query;
  memset(&query, 0, sizeof query);
  EXPECT(loop_1_parse_query(text, &query));
  return query;
}

static lg_action action_of(lg_query query) { return loop_1_get_action(&query).action; }

static uint64_t next_random(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return state ^ state >> 32;
}

/// Types with a bit or two flipped, most of which are no types. Each is Legal exactly if it exists.
static void ask_about_damaged_types(void) {
  const lg_type sound[] = {LG_NO_TYPE, LG_SCALAR(32), LG_FLOAT(64), LG_POINTER(0, 64), LG_VECTOR(3, LG_INTEGER(7))};
  const char *const texts[] = {"G_ADD s32", "G_SHL s32 s32", "G_INSERT_VECTOR_ELT v2s32 s32 s32"};
  for (int round = 0; round < 30000; round++) {
    lg_type type = sound[next_random() % 5] ^ (lg_type)1 << next_random() % 64 ^ (next_random() & 1) << round % 64;
    lg_query query = query_of(texts[round % 3]);
    query.types[next_random() % (round % 3 + 1)] = type;
    EXPECT(action_of(query) == (lg_type_exists(type) ? LG_LEGAL : LG_UNSUPPORTED));
    char text[32];
    loop_1_format_type(type, text, sizeof text);
    EXPECT(loop_1_parse_type(text) == (lg_type_exists(type) ? type : LG_NO_TYPE));
  }
}

static void ask_with_bad_operands(void) {
  const lg_query load = query_of("G_LOAD s32 p0 mem(s32,32)");
  EXPECT(action_of(load) == LG_LEGAL);
  for (int value = 0; value < 256; value++) {
    lg_query query = load;
    query.memory.align_log2 = (uint8_t)value;
    EXPECT(action_of(query) == (value < 3 ? LG_LOWER : value <= 35 ? LG_LEGAL : LG_UNSUPPORTED));
    query = load;
    query.memory.ordering = (uint8_t)value;
    EXPECT(action_of(query) == (value <= 7 && value != 3 ? LG_LEGAL : LG_UNSUPPORTED));
  }
  lg_query query = load;
  query.memory.type = LG_NO_TYPE;
  EXPECT(action_of(query) == LG_UNSUPPORTED);
  query = load;
  query.types[1] = LG_NO_TYPE;
  EXPECT(action_of(query) == LG_UNSUPPORTED);
  query.opcode = LOOP_1_OPCODE_COUNT;
  EXPECT(action_of(query) == LG_NOT_FOUND);
  query.opcode = UINT32_MAX;
  EXPECT(action_of(query) == LG_NOT_FOUND);

  query = query_of("G_SEXT_INREG s32 imm(-9007199254740991)");
  EXPECT(action_of(query) == LG_LEGAL);
  query.immediates[0] = INT64_MIN;
  EXPECT(action_of(query) == LG_UNSUPPORTED);
  query = query_of("G_ADD s32");
  query.types[1] = query.memory.type = ~LG_NO_TYPE;
  EXPECT(action_of(query) == LG_LEGAL);
}

static void use_awkward_names(void) {
  EXPECT(query_of("i32.add s8").opcode == LOOP_1_I32_ADD && query_of("i32_add s8").opcode == LOOP_1_I32_ADD_);
  EXPECT(strcmp(lg_register_info_of(&loop_1_registers, LOOP_1_REG_NONE)->assembly_name, "?\?/") == 0);
  EXPECT(!lg_overlaps(&loop_1_registers, 999, 999) && !lg_class_contains(&loop_1_registers, 1, 1));
  EXPECT(lg_class_for(&loop_1_registers, LG_SCALAR(32), 7) == 0 && lg_members_of(&loop_1_registers, 9).count == 0);

  loop_features features = {{false}};
  EXPECT(loop_enable(&features, "3d") && features.has[LOOP_FEATURE_3D] && !loop_enable(&features, "4d"));
  char text[4];
  lg_step step = {LG_WIDEN_SCALAR, 0, LG_SCALAR(32)};
  EXPECT(loop_1_format_step(step, text, sizeof text) == 17 && strcmp(text, "Wid") == 0);
  EXPECT(loop_1_format_step(step, NULL, 0) == 17);
}

int main(void) {
  ask_about_damaged_types();
  ask_with_bad_operands();
  use_awkward_names();
  puts("done");
  return 0;
}
