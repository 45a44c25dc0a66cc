// Finds and starts the Chromium that is installed; none is downloaded.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The path of Chromium. Throws an error that says what to install if there is none. */
export function requireChromium(): string {
  const { CHROMIUM, PATH = "" } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM ? [CHROMIUM] : onPath).find(existsSync);
  if (found) return found;
  throw new Error(
    `There is no Chromium ${CHROMIUM ? `at ${CHROMIUM}` : "on the PATH"}.
On Debian, run "apt-get install chromium fonts-dejavu-core". Elsewhere, set CHROMIUM to the path of Chromium or Chrome.`,
  );
}

export const launch = (): Promise<Browser> => chromium.launch({ executablePath: requireChromium() });

/** Waits for the report's last row. */
export const drawn = (page: Page): Promise<void> => page.locator('#matrix[aria-busy="false"]').waitFor();
