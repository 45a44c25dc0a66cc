// How far a graph is specialized. More detail leaves less for a query to compute, but multiplies the nodes.

export interface Detail {
  /** Whether the graph branches on the condition of a `?:`, in place of computing it. */
  readonly branchesOnChoices: boolean;
  /** Whether a path puts the numbers that it has found into new types, and into tests that relate two operands. */
  readonly substitutes: boolean;
  /** An opcode that needs more nodes than this is built again with less detail. */
  readonly mostNodes: number;
}

export const DETAILS: readonly Detail[] = [
  { branchesOnChoices: true, substitutes: true, mostNodes: 2000 },
  { branchesOnChoices: true, substitutes: false, mostNodes: 4000 },
  { branchesOnChoices: false, substitutes: false, mostNodes: Infinity },
];
