# How back ends differ in ways that their rules do not show. A description may redefine any of these names.
types:
  # The type of a lane index.
  vectorIndex: scalar(p0.size)
  # The type of a stack slot's address.
  stackAddress: p0

conditions:
  # The widest integer and float that a library call is known to take. A call with wider operands is unknown.
  widestIntegerInCalls: 128
  widestFloatInCalls: 128
  # For a `mem` that is aligned to less than its size: whether the back end is known to accept it, or known to refuse it.
  # If neither holds, lowering such an access is unknown.
  takesMisalignedAccess: false
  refusesMisalignedAccess: false
