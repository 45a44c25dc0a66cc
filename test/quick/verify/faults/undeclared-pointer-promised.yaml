# expect: unhandled
# witness: G_PHI p1:1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_PHI
    mustHandle: type0.addressSpace == 1
    rules:
      - legalFor: [p0]
