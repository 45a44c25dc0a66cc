# How back ends differ in ways that their rules do not show. A description may redefine any of these names.
types:
  # The type of a lane's number.
  vectorIndex: scalar(p0.size)
  # The address of a stack slot.
  stackAddress: p0

conditions:
  # The widest integer and float that a library call is known to take. Beyond them the call is unknown.
  widestIntegerInCalls: 128
  widestFloatInCalls: 128
  # Whether the back end is known to take `mem` whole, or known not to, if it is aligned to less than its size.
  # If neither holds, lowering such an access is unknown.
  takesMisalignedAccess: false
  refusesMisalignedAccess: false
