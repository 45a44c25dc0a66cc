// Runs a build again whenever anything that it read has changed.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { identityOf, isFolder } from "../../support/files.js";
import { entriesOf } from "./discovery.js";

/** Editors save in several steps, so a build waits this long after the first. */
const SETTLE_MS = 75;

const existingFolderOf = (path: string): string =>
  isFolder(path) || dirname(path) === path ? path : existingFolderOf(dirname(path));

/** A text that changes whenever the file or folder does, in a way that matters to a build. */
function stampOf(path: string): string {
  try {
    if (isFolder(path)) return entriesOf(path).join("\n");
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return `missing from ${existingFolderOf(path)}`;
  }
}

/** Watches the folders, not the files, so as to see a file that is replaced or does not exist yet. */
async function untilChanged(stamps: ReadonlyMap<string, string>, onWaiting: () => void): Promise<void> {
  const paths = new Set([...stamps.keys()].flatMap((path) => [path, identityOf(path)]));
  const watcher = watch([...new Set([...paths].map(existingFolderOf))], {
    depth: 0,
    ignoreInitial: true,
    ignorePermissionErrors: true,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((changed, failed) => {
      const hasChanged = () => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
      watcher.on("error", failed);
      // A file may have changed during the build, before anything watched it.
      watcher.once("ready", () => (hasChanged() ? changed() : onWaiting()));
      watcher.on("raw", () => {
        timer ??= setTimeout(() => {
          timer = undefined;
          if (hasChanged()) changed();
        }, SETTLE_MS);
      });
    });
  } finally {
    clearTimeout(timer);
    await watcher.close();
  }
}

/** `build` tells `onRead` of each file and folder before it reads it. A failed build ends nothing. */
export async function buildForever(
  build: (onRead: (path: string) => void) => Promise<void>,
  onFailure: (error: unknown) => void,
): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    const onRead = (path: string) =>
      stamps.set(resolve(path), stamps.get(resolve(path)) ?? stampOf(resolve(path)));
    await build(onRead).catch(onFailure);
    await untilChanged(stamps, () => console.log("watching for changes; Ctrl+C stops"));
  }
}
