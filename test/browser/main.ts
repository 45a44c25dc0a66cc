// `npm run test:browser`: the tests of this folder, which `npm test` leaves out.
import { startVitest } from "vitest/node";
import { requireChromium } from "./chromium.js";

requireChromium();
await startVitest("test", process.argv.slice(2), { run: true, mode: "chromium" });
