// A reference for what one step does, and for the chain of a query. It is written from LLVM's recorded steps, works on
// the text of types, and shares no code with `getChain` or the verifier.

import {
  Action,
  actionOf,
  alignmentOf,
  formatType,
  memory,
  memoryTypeOf,
  newTypeOf,
  orderingOf,
  parseType,
  sizeOf,
  typeIndexOf,
} from "legalgen/runtime";

/** Opcodes that work lane by lane on both types. */
const LANEWISE = ["G_SELECT", "G_ZEXT", "G_CTPOP"];

/** The query of the same opcode that LLVM leaves after a valid step. For a split, it is that of the first part. */
function nextQuery({ pointers, opcodes }, query, step) {
  const { name } = opcodes[query.opcode].signature;
  const lanesAndElement = (type) => /^((?:nx)?v\d+)?(.*)$/.exec(formatType(pointers, type)).slice(1);
  const [action, index, newType] = [actionOf(step), typeIndexOf(step), newTypeOf(step)];
  const oldType = query.types[index];
  const [[oldLanes], [newLanes = ""]] = [oldType, newType].map(lanesAndElement);
  function withNewLanes(type) {
    const [lanes, element] = lanesAndElement(type);
    return lanes === oldLanes ? parseType(pointers, newLanes + element) : type;
  }

  const types = query.types.with(index, newType);
  if (LANEWISE.includes(name)) types[1 - index] = withNewLanes(types[1 - index]);
  // A count is computed in the widened type, and converted afterwards.
  if (name === "G_CTPOP" && action === Action.WidenScalar && index === 1)
    types[0] = parseType(pointers, (lanesAndElement(types[0])[0] ?? "") + lanesAndElement(newType)[1]);
  if (!query.memory || index > 0) return { ...query, types };

  const old = memoryTypeOf(query.memory);
  const accessed = {
    [Action.WidenScalar]: old,
    [Action.MoreElements]: old,
    [Action.NarrowScalar]: sizeOf(old) <= sizeOf(newType) ? old : newType,
    [Action.FewerElements]: withNewLanes(old),
    [Action.Bitcast]: sizeOf(old) === sizeOf(oldType) ? newType : old,
  }[action];
  return { ...query, types, memory: memory(accessed, alignmentOf(query.memory), orderingOf(query.memory)) };
}

/** Follows a query until its steps end or repeat, or until one fails `isValid`. */
export function referenceChain(target, answer, isValid, start, limit) {
  const links = [];
  const seen = new Set();
  for (let query = start; !seen.has(`${query.types} ${query.memory}`); ) {
    if (links.length >= limit) return { links, end: "limit" };
    seen.add(`${query.types} ${query.memory}`);
    const link = { query, step: answer(query) };
    links.push(link);
    const changesType = actionOf(link.step) >= Action.NarrowScalar && actionOf(link.step) <= Action.Bitcast;
    if (!changesType || !isValid(link)) return { links, end: "done" };
    query = nextQuery(target, query, link.step);
  }
  return { links, end: "cycle" };
}
