// Takes what the user chose with `--subtarget` or `--features`, and gives the targets that a command works on.
import type { Description, Selection } from "../core/description.js";
import type { Target } from "../core/model.js";

export const isChoice = ({ subtarget, features }: Selection): boolean =>
  (subtarget ?? features) !== undefined;

/** Every subtarget if nothing was chosen. */
export const chosenTargets = (description: Description, selection: Selection): readonly Target[] =>
  isChoice(selection) ? [description.select(selection)] : description.targets;
