// Writes the schema that the package ships.
import { writeFileSync } from "node:fs";
import { packageFile } from "../load/files.js";
import { SCHEMA } from "./schema.js";

writeFileSync(packageFile("dist/schema.json"), `${JSON.stringify(SCHEMA, null, 2)}\n`);
