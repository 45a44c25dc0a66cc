// The entry point of the script in a report's page, which `npm run build:page` bundles.
import { parseQuery } from "../../front/cases/query.js";
import { startPage } from "../../report/page/main.js";

await startPage(parseQuery);
