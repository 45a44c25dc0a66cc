// Keeps builds that run at the same time, as under `make -j`, from updating one output folder at once. Each rewrites the
// manifest and files such as Rust's mod.rs from what it read, so without a lock the last would drop the others' modules.
//
// A build announces itself by creating a lock file of its own, and then lists the folder. If it sees another build's lock
// file, it withdraws and tries again after a random pause. No build ever takes over another's file, so the lock file of a
// killed process can be removed without a race.
import { randomInt } from "node:crypto";
import { closeSync, mkdirSync, openSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isRunning, withoutInterruption, writing } from "./outputs.js";

const LOCK_FILE = /^\.legalgen-lock\.(\d+)\.\d+$/;
/** A build holds the lock for seconds at most. An older lock file was abandoned, and its process id has been reused. */
const MAX_AGE_MS = 60_000;
const MAX_PAUSE_MS = 100;

let locksMade = 0;

/** Whether a build holds or wants the lock through this entry of the folder. Removes an abandoned lock file. */
function isLiveLock(folder: string, name: string): boolean {
  const pid = LOCK_FILE.exec(name)?.[1];
  const stats = pid && statSync(join(folder, name), { throwIfNoEntry: false });
  if (!stats) return false;
  if (isRunning(Number(pid)) && Math.abs(Date.now() - stats.mtimeMs) < MAX_AGE_MS) return true;
  rmSync(join(folder, name), { force: true });
  return false;
}

/** Runs `update` while no other build updates the folder, which is created if necessary. Signals wait until it ends. */
export async function withFolderLock<T>(folder: string, update: () => Promise<T>): Promise<T> {
  const own = `.legalgen-lock.${process.pid}.${locksMade++}`;
  const attempt = async () => {
    writing(folder, () => {
      mkdirSync(folder, { recursive: true });
      closeSync(openSync(join(folder, own), "w"));
    });
    try {
      const isTaken = readdirSync(folder).some((name) => name !== own && isLiveLock(folder, name));
      return isTaken ? undefined : { result: await update() };
    } finally {
      rmSync(join(folder, own), { force: true });
    }
  };
  for (;;) {
    const done = await withoutInterruption(attempt);
    if (done) return done.result;
    await setTimeout(randomInt(MAX_PAUSE_MS));
  }
}
