// Plays matches off the page's thread.

import { type Batch, playBatch } from "@flockwork/ga";

addEventListener("message", ({ data }: MessageEvent<Batch>) => postMessage(playBatch(data)));
