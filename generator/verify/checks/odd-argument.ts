// The `odd-argument` check: warns of arguments that are probably mistakes. The front end detects them as it reads each
// rule, so this file only applies `allow` and reports them.
import type { Check } from "../audit/audit.js";

const code = "odd-argument";

export const oddArguments: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { target, entry } = subject;
      for (const { oddArguments = [], allow } of entry.written) {
        if ([...target.allow, ...entry.allow, ...allow].some((allowance) => allowance.code === code))
          continue;
        for (const odd of oddArguments) audit.report({ code, severity: "warning", ...odd }, subject);
      }
    }
  },
};
