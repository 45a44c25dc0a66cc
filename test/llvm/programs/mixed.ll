; Integer, float and vector work for any target. Each kind has its own function, because one instruction that
; GlobalISel cannot select sends a whole function to SelectionDAG.

@counter = external global i32

define i32 @arithmetic(i32 %a, i32 %b) {
  %product = mul i32 %a, %b
  %quotient = sdiv i32 %product, %b
  %remainder = urem i32 %quotient, %a
  ret i32 %remainder
}

define i64 @wide(i64 %a, i64 %b) {
  %sum = add i64 %a, %b
  %product = mul i64 %sum, %b
  ret i64 %product
}

define i32 @bits(i32 %a, i32 %b) {
  %zeros = call i32 @llvm.ctlz(i32 %a, i1 false)
  %sum = add i32 %zeros, %b
  ret i32 %sum
}

define i32 @rotate(i32 %a, i32 %b) {
  %swapped = call i32 @llvm.bswap(i32 %a)
  %rotated = call i32 @llvm.fshl(i32 %swapped, i32 %swapped, i32 %b)
  ret i32 %rotated
}

define void @unaligned(ptr %from, ptr %to) {
  %value = load i32, ptr %from, align 1
  store i32 %value, ptr %to, align 2
  ret void
}

define i32 @global() {
  %value = load i32, ptr @counter
  ret i32 %value
}

define float @single(float %a, float %b) {
  %sum = fadd float %a, %b
  %fused = call float @llvm.fma(float %sum, float %a, float %b)
  ret float %fused
}

define double @double(double %a, double %b) {
  %product = fmul double %a, %b
  %quotient = fdiv double %product, %a
  ret double %quotient
}

define float @round(float %a) {
  %floor = call float @llvm.floor(float %a)
  ret float %floor
}

define void @integer_lanes(ptr %p, ptr %q) {
  %a = load <4 x i32>, ptr %p
  %b = load <4 x i32>, ptr %q
  %sum = add <4 x i32> %a, %b
  store <4 x i32> %sum, ptr %p
  ret void
}

define void @float_lanes(ptr %p, ptr %q) {
  %a = load <4 x float>, ptr %p
  %b = load <4 x float>, ptr %q
  %product = fmul <4 x float> %a, %b
  store <4 x float> %product, ptr %p
  ret void
}
