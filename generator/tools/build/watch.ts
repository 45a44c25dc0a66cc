// `build --watch`: runs a build again whenever a file or folder that it read changes.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { identityOf, isFolder } from "../../support/files.js";
import { entriesOf } from "./discovery.js";

/** Editors save in several steps, so a build waits this long after the first event. */
const SETTLE_MS = 75;

const existingFolderOf = (path: string): string =>
  isFolder(path) || dirname(path) === path ? path : existingFolderOf(dirname(path));

/** A string that changes whenever the file or folder changes in a way that matters to a build. */
function stampOf(path: string): string {
  try {
    if (isFolder(path)) return entriesOf(path).join("\n");
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return `missing from ${existingFolderOf(path)}`;
  }
}

/** Watches folders rather than files, in order to notice a file that is replaced or does not exist yet. */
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

/** `build` must call `onRead` before it reads each file or folder. Watching goes on after a failed build. */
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
