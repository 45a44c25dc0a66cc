legalize:
  - opcodes: G_FRAME_INDEX
    rules:
      - legalFor: [p0]
