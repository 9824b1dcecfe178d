// Zod tries `eval` when its first schema is made, and remembers whether that worked. On a page whose
// Content-Security-Policy forbids `eval`, the attempt is reported as a violation. With `jitless` set, Zod remembers
// "no" without trying. That answer belongs to the copy of Zod in this bundle, but the setting is shared with any copy
// that the page itself uses, so it is put back at once.

import { config, util } from "zod/v4/core";

const { jitless } = config();
config({ jitless: true });
void util.allowsEval.value;
config({ jitless });
