// The script of a Web Worker, which plays matches so that the page's own thread stays responsive.

import { type Batch, playBatch } from "@flockwork/ga";

addEventListener("message", ({ data }: MessageEvent<Batch>) => postMessage(playBatch(data)));
