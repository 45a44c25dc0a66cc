// Part of the package's build: writes the JSON Schema of descriptions, which editors use.
import { writeFileSync } from "node:fs";
import { SCHEMA } from "../../front/schema/schema.js";
import { packageFile } from "../../support/files.js";

writeFileSync(packageFile("dist/schema.json"), `${JSON.stringify(SCHEMA, null, 2)}\n`);
