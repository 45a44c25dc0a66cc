// OpenCL kernels that work on whole vectors, in global, constant, local and private memory. The second AMDGPU workload
// is recorded from them. They call no library.
#pragma OPENCL EXTENSION cl_khr_fp16 : enable

#define GROUP 64
#define CONVERT __builtin_convertvector
#define LEAST __builtin_elementwise_min
#define MOST __builtin_elementwise_max

static uint lane(void) { return __builtin_amdgcn_workitem_id_x(); }
static uint column(void) { return __builtin_amdgcn_workgroup_id_x() * GROUP + lane(); }
static uint row(void) { return __builtin_amdgcn_workgroup_id_y(); }

static void waitForGroup(void) {
  __builtin_amdgcn_fence(__ATOMIC_ACQ_REL, "workgroup");
  __builtin_amdgcn_s_barrier();
}

// Image filters

static uchar4 toPixel(int4 channels) { return CONVERT(LEAST(MOST(channels, (int4)0), (int4)255), uchar4); }

kernel void findEdges(global uchar4 *edges, global const uchar4 *image, uint width) {
  int4 window[3][3];
  for (uint y = 0; y < 3; y++)
    for (uint x = 0; x < 3; x++)
      window[y][x] = CONVERT(image[(row() + y) * width + column() + x], int4);
  int4 across = window[0][2] + 2 * window[1][2] + window[2][2] - window[0][0] - 2 * window[1][0] - window[2][0];
  int4 down = window[2][0] + 2 * window[2][1] + window[2][2] - window[0][0] - 2 * window[0][1] - window[0][2];
  edges[row() * width + column()] = toPixel(__builtin_elementwise_abs(across) + __builtin_elementwise_abs(down));
}

kernel void blurRows(global half4 *out, global const half4 *in, constant float *weights, uint radius, uint width) {
  local float4 strip[2 * GROUP];
  for (uint x = lane(); x < GROUP + 2 * radius; x += GROUP)
    strip[x] = CONVERT(in[row() * width + column() - lane() + x], float4);
  waitForGroup();
  float4 sum = 0;
  for (uint tap = 0; tap <= 2 * radius; tap++)
    sum += weights[tap] * strip[lane() + tap];
  out[row() * width + column()] = CONVERT(sum, half4);
}

kernel void takeMedian(global ushort2 *out, global const ushort2 *in, uint count, uint width) {
  ushort2 sorted[25];
  for (uint i = 0; i < count; i++) {
    ushort2 sample = in[(row() + i / 5) * width + column() + i % 5];
    for (uint j = 0; j < i; j++) {
      ushort2 larger = MOST(sorted[j], sample);
      sorted[j] = LEAST(sorted[j], sample);
      sample = larger;
    }
    sorted[i] = sample;
  }
  out[row() * width + column()] = sorted[count / 2];
}

kernel void gradeColours(global uchar4 *image, constant float4 *matrix, constant uchar *curve) {
  float4 colour = CONVERT(image[column()], float4);
  float4 mixed = matrix[0] * colour.x + matrix[1] * colour.y + matrix[2] * colour.z + matrix[3];
  uchar4 pixel = toPixel(CONVERT(mixed, int4));
  image[column()] = (uchar4)(curve[pixel.z], curve[pixel.y], curve[pixel.x], pixel.w);
}

kernel void resample(global float3 *out, global const float3 *in, float2 scale, uint2 size) {
  float2 place = (float2)(column(), row()) * scale;
  uint2 corner = LEAST(CONVERT(place, uint2), size - 2);
  float2 share = place - CONVERT(corner, float2);
  global const float3 *top = in + corner.y * size.x + corner.x, *bottom = top + size.x;
  float3 above = top[0] + share.x * (top[1] - top[0]), below = bottom[0] + share.x * (bottom[1] - bottom[0]);
  out[row() * size.x + column()] = above + share.y * (below - above);
}

kernel void blend(global uchar16 *under, global const uchar16 *over, ushort opacity) {
  ushort16 a = CONVERT(under[column()], ushort16), b = CONVERT(over[column()], ushort16);
  under[column()] = CONVERT((a * (ushort)(256 - opacity) + b * opacity) >> 8, uchar16);
}

// Matrix products

kernel void multiplyBlocks(global float4 *c, global const float4 *a, global const float4 *b, uint n) {
  local float4 tile[4][GROUP];
  float4 sums[4] = {0};
  for (uint k = 0; k < n; k++) {
    for (uint i = 0; i < 4; i++)
      tile[i][lane()] = b[(4 * k + i) * n + column()];
    waitForGroup();
    for (uint i = 0; i < 4; i++) {
      float4 factors = a[(4 * row() + i) * n + k];
      for (uint j = 0; j < 4; j++)
        sums[i] += factors[j] * tile[j][lane() ^ i];
    }
  }
  for (uint i = 0; i < 4; i++)
    c[(4 * row() + i) * n + column()] = sums[i];
}

kernel void multiplyByVector(global double *y, global const double4 *matrix, constant double4 *x, ulong n) {
  double4 sum = 0;
  for (ulong k = 0; k < n; k++)
    sum += matrix[column() * n + k] * x[k];
  double2 halves = sum.lo + sum.hi;
  y[column()] = halves.x + halves.y;
}

kernel void chainTransforms(global float16 *world, constant float16 *relative, global const short *parents) {
  float16 m = relative[column()];
  for (short parent = parents[column()]; parent >= 0; parent = parents[parent]) {
    float16 p = relative[parent];
    m = p.s0123012301230123 * m.s0000444488880000 + p.s4567456745674567 * m.s111155559999dddd +
        p.s89ab89ab89ab89ab * m.s22226666aaaaeeee + p.scdefcdefcdefcdef * m.s33337777bbbbffff;
  }
  world[column()] = m;
}

kernel void multiplyShorts(global int2 *c, global const short8 *a, local short8 *b, uint n, uint shift) {
  int8 sum = 0;
  for (uint k = 0; k < n; k++)
    sum += CONVERT(a[column() * n + k], int8) * CONVERT(b[k], int8);
  int4 folded = sum.even + sum.odd;
  c[column()] = (folded.lo + folded.hi) >> (int2)shift;
}

// Reductions

kernel void findBounds(global float8 *bounds, global const float4 *points, uint count) {
  local float4 least[GROUP], most[GROUP];
  float4 low = points[0], high = low;
  for (uint i = lane(); i < count; i += GROUP)
    low = LEAST(low, points[i]), high = MOST(high, points[i]);
  for (uint distance = 1; distance < GROUP; distance *= 2) {
    least[lane()] = low, most[lane()] = high;
    waitForGroup();
    low = LEAST(low, least[lane() ^ distance]), high = MOST(high, most[lane() ^ distance]);
    waitForGroup();
  }
  bounds[row()] = (float8)(low, high);
}

kernel void sumPrefixes(global ulong2 *values, local ulong2 *scratch) {
  ulong2 sum = values[column()];
  for (uint distance = 1; distance < GROUP; distance *= 2) {
    scratch[lane()] = sum;
    waitForGroup();
    if (lane() >= distance)
      sum += scratch[lane() - distance];
    waitForGroup();
  }
  values[column()] = sum;
}

kernel void countMatches(global uint *total, global const uint8 *sketches, constant uint8 *wanted, uint pick) {
  uint8 sketch = sketches[column()];
  sketch[pick % 8] = 0;
  int8 same = sketch == *wanted;
  uint weight = __builtin_reduce_add(__builtin_elementwise_popcount(sketch) & CONVERT(same, uint8));
  __atomic_fetch_add(total, weight + sketch[lane() % 8], __ATOMIC_RELAXED);
}
