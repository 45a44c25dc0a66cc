// `npm run picture`: remakes docs/reference/report.png.

import { execFileSync } from "node:child_process";
import { drawn, launch } from "./chromium.js";

const PICTURE = "docs/reference/report.png";
const TYPES = "s1,s8,s16,s32,s64,s128,p0,v8s8,v4s16,v2s32,v3s32,v4s32,v8s32,v2s64";
const FILTER = "g_add g_mul g_sdiv g_shl ctpop g_load g_fadd g_frem g_abs g_smax bswap icmp select";
const QUERY = "G_MUL s100";

const browser = await launch();
try {
  const html = execFileSync(
    process.execPath,
    [
      "dist/generator/tools/cli/main.js",
      "report",
      "descriptions/aarch64.yaml",
      "--types",
      TYPES,
      "--out",
      "-",
    ],
    { maxBuffer: Infinity },
  );
  const page = await browser.newPage({ viewport: { width: 1440, height: 650 } });
  await page.setContent(html.toString());
  await drawn(page);
  await page.fill("#filter", FILTER);
  await page.fill("#query", QUERY);
  await page.locator("#query").blur();
  await page.screenshot({ path: PICTURE });
  console.log(`wrote ${PICTURE}`);
} finally {
  await browser.close();
}
