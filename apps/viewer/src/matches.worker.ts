// Plays a batch off the page's thread, and reports each match as it ends.

import { type Batch, playBatch } from "@flockwork/ga";

addEventListener("message", ({ data: batch }: MessageEvent<Batch>) => {
  for (const fixture of batch.fixtures)
    postMessage(playBatch({ ...batch, fixtures: [fixture] })[0]);
});
