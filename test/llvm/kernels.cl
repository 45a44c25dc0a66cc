// OpenCL kernels of the usual kinds, from which the AMDGPU traces are recorded. They call no library.
#pragma OPENCL EXTENSION cl_khr_fp16 : enable

#define GROUP 256
#define TILE 16

static uint localId(void) { return __builtin_amdgcn_workitem_id_x(); }
static uint globalId(void) { return __builtin_amdgcn_workgroup_id_x() * GROUP + localId(); }
static uint globalRow(void) { return __builtin_amdgcn_workgroup_id_y(); }

static void synchronize(void) {
  __builtin_amdgcn_fence(__ATOMIC_RELEASE, "workgroup");
  __builtin_amdgcn_s_barrier();
  __builtin_amdgcn_fence(__ATOMIC_ACQUIRE, "workgroup");
}

static float sumOverGroup(local float *scratch, float value) {
  scratch[localId()] = value;
  for (uint stride = GROUP / 2; stride > 0; stride /= 2) {
    synchronize();
    if (localId() < stride)
      scratch[localId()] += scratch[localId() + stride];
  }
  synchronize();
  return scratch[0];
}

kernel void saxpy(global float4 *y, global const float4 *x, float a, ulong count, uint stride) {
  for (ulong i = globalId(); i < count; i += stride)
    y[i] = a * x[i] + y[i];
}

kernel void multiplyHalves(global half2 *c, global const half *a, global const half2 *b, uint n) {
  local half left[TILE][TILE];
  local half2 right[TILE][TILE];
  uint x = localId() % TILE, y = localId() / TILE;
  uint column = globalId() / GROUP * TILE + x, row = globalRow() * TILE + y;
  half2 sum = 0;
  for (uint start = 0; start < n; start += TILE) {
    left[y][x] = a[row * n + start + x];
    right[y][x] = b[(start + y) * n + column];
    synchronize();
    for (uint k = 0; k < TILE; k++)
      sum += left[y][k] * right[k][x];
    synchronize();
  }
  c[row * n + column] = sum;
}

kernel void multiplyQuantized(global half *out, global const char8 *weights, global const char8 *input,
                              constant float *scales, uint n) {
  int8 sums = 0;
  for (uint k = 0; k < n; k++)
    sums += __builtin_convertvector(weights[globalId() * n + k], int8) * __builtin_convertvector(input[k], int8);
  out[globalId()] = __builtin_reduce_add(sums) * scales[globalId() / 32];
}

kernel void softmax(global float *rows) {
  local float scratch[GROUP];
  float weight = __builtin_expf(rows[globalId()] - rows[globalId() & -GROUP]);
  rows[globalId()] = weight / sumOverGroup(scratch, weight);
}

kernel void normalizeLayer(global half8 *rows, constant half8 *gains) {
  local float scratch[GROUP];
  float8 x = __builtin_convertvector(rows[globalId()], float8);
  float8 squares = x * x;
  float4 folded = squares.lo + squares.hi;
  float mean = sumOverGroup(scratch, folded.x + folded.y + folded.z + folded.w) / (8 * GROUP);
  rows[globalId()] = __builtin_convertvector(x / __builtin_sqrtf(mean + 1e-5f), half8) * gains[localId()];
}

kernel void histogram(global uint *totals, global const uchar4 *pixels) {
  local uint counts[GROUP];
  counts[localId()] = 0;
  synchronize();
  uchar4 pixel = pixels[globalId()];
  __atomic_fetch_add(&counts[(77 * pixel.x + 150 * pixel.y + 29 * pixel.z) >> 8], 1, __ATOMIC_RELAXED);
  synchronize();
  __atomic_fetch_add(&totals[localId()], counts[localId()], __ATOMIC_RELAXED);
}

kernel void convolve(global uchar4 *out, global const uchar4 *in, constant float *taps, int width) {
  float4 sum = 0;
  for (int dy = 0; dy < 3; dy++)
    for (int dx = 0; dx < 3; dx++) {
      int x = __builtin_elementwise_min((int)globalId() + dx, width - 1);
      sum += taps[3 * dy + dx] * __builtin_convertvector(in[(globalRow() + dy) * width + x], float4);
    }
  sum = __builtin_elementwise_min(__builtin_elementwise_max(sum, (float4)0), (float4)255);
  out[globalRow() * width + globalId()] = __builtin_convertvector(sum, uchar4);
}

kernel void moveBodies(global double3 *velocities, global const double4 *bodies, uint count, double step) {
  double3 here = bodies[globalId()].xyz, pull = 0;
  for (uint other = 0; other < count; other++) {
    double3 apart = bodies[other].xyz - here;
    double square = apart.x * apart.x + apart.y * apart.y + apart.z * apart.z + 1e-9;
    pull += apart * (bodies[other].w / (square * __builtin_sqrt(square)));
  }
  velocities[globalId()] += step * pull;
}

kernel void multiplySparse(global float *y, global const uint *starts, global const ushort *columns,
                           global const float *values, global const float *x) {
  float sum = 0;
  for (uint at = starts[globalId()]; at < starts[globalId() + 1]; at++)
    sum += values[at] * x[columns[at]];
  y[globalId()] = sum;
}

kernel void insertKeys(global ulong *slots, global const ulong *keys, ulong slotCount) {
  ulong key = keys[globalId()];
  ulong hash = __builtin_rotateleft64(key * 0x9e3779b97f4a7c15, 31) * 0xbf58476d1ce4e5b9;
  for (ulong at = hash % slotCount;; at = at + 1 == slotCount ? 0 : at + 1) {
    ulong found = 0;
    if (__atomic_compare_exchange_n(&slots[at], &found, key, false, __ATOMIC_ACQUIRE, __ATOMIC_RELAXED) || found == key)
      return;
  }
}

kernel void findNearest(global uint *nearest, global const uint4 *codes, uint count) {
  uint best[16];
  for (uint at = 0; at < 16; at++)
    best[at] = -1;
  for (uint other = 0; other < count; other++) {
    uint distance = __builtin_reduce_add(__builtin_elementwise_popcount(codes[globalId()] ^ codes[other]));
    uint entry = distance << 24 | other, at = 15;
    if (entry >= best[at])
      continue;
    for (; at > 0 && best[at - 1] > entry; at--)
      best[at] = best[at - 1];
    best[at] = entry;
  }
  for (uint at = 0; at < 16; at++)
    nearest[16 * globalId() + at] = best[at] & 0xffffff;
}

kernel void butterfly(global float2 *points, uint span) {
  uint offset = globalId() % span, at = 2 * (globalId() - offset) + offset;
  float angle = -3.14159265f * offset / span, c = __builtin_cosf(angle), s = __builtin_sinf(angle);
  float2 a = points[at], b = points[at + span];
  float2 turned = (float2)(b.x * c - b.y * s, b.x * s + b.y * c);
  points[at] = a + turned;
  points[at + span] = a - turned;
}
