// What a worker thread runs. The build makes dist/worker.js of it.

export { playBatch as default } from "@flockwork/ga";
