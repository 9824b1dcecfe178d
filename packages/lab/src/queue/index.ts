// An entry of its own, so that BullMQ is loaded only when it is asked for.

export { answerFrom, packAnswer } from "./answers.ts";
export { digestOf, QUEUE, scenarioKey } from "./messages.ts";
export { QueueEvaluator } from "./queue-evaluator.ts";
export { serveQueue } from "./serve-queue.ts";
