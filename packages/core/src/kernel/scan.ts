import { MOST_GROUPED } from "./features.ts";
import type { Memory } from "./memory.ts";
import { Request } from "./request.ts";
import { Rows } from "./table.ts";
import { Answers, Places, type Points } from "./tables.ts";

/** A range that stands for each observer's own sight. */
export const OWN_SIGHT = -1;
/** With fewer targets than this, shortlists cost more than they save. */
const FEWEST_TARGETS = 6;
/** The room for a scan's shortlists. Where they need more, all pairs are tested. */
const MOST_LISTED = 1 << 17;

export interface Question {
  features: number;
  range: number;
  pushRange: number;
  width: number;
  height: number;
  /** Lets the kernel keep shortlists of the targets within `reach + skin`. They never change an answer. */
  shortlist?: { reach: number; skin: number; fixed?: boolean };
}

/** A standing question from observers about targets, with a row of answers for each observer. */
export class Scan extends Answers {
  readonly request: Request<"scan">;

  constructor(
    memory: Memory,
    readonly observers: Points,
    readonly targets: Points,
    readonly question: Question,
  ) {
    super(memory, observers.capacity);
    const { features, range, pushRange, width, height, shortlist } = question;
    const request = new Request(memory, "scan", {
      features,
      observers,
      targets,
      answers: this,
      range,
      pushRange,
      width,
      height,
    });
    this.request = request;
    if (!shortlist || observers.capacity > MOST_GROUPED || targets.capacity < FEWEST_TARGETS)
      return;
    const entries = Math.ceil(observers.capacity / 4) * (targets.capacity + 6);
    request.set("reach", shortlist.reach);
    request.set("skin", shortlist.skin);
    request.set("fixed", Number(shortlist.fixed ?? false));
    request.set("shortlists", new Rows(memory, Math.min(entries, MOST_LISTED)));
    request.set("order", new Rows(memory, observers.capacity));
    request.set("observersThen", new Places(memory, observers.capacity));
    request.set("targetsThen", new Places(memory, targets.capacity));
  }
}
