// Zod tries `eval` when its first schema is made. The page's Content Security Policy forbids that, and Firefox would
// log an error, so this turns it off.

import { config } from "zod";

config({ jitless: true });
