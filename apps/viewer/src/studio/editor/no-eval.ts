// Zod tries `eval` when its first schema is made. The page forbids that, and Firefox would log an error.

import { config } from "zod";

config({ jitless: true });
