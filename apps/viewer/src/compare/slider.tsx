import { figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { Dotted } from "../ui/parts.tsx";

/** `at` is where its thumb stands, which for a gene is not its `value`. */
export function Slider(props: {
  name: string;
  about?: string;
  value: number;
  at: number;
  range: { min: number; max: number; step: number };
  frozen?: boolean;
  onInput(at: number): void;
}): JSX.Element {
  return (
    <label class="slider" title={props.about}>
      <span>
        <Dotted name={props.name} />
        {props.frozen && " (frozen)"}
      </span>
      <input
        type="range"
        aria-label={props.name}
        aria-valuetext={figure(props.value)}
        {...props.range}
        disabled={props.frozen}
        value={props.at}
        onInput={(event) => props.onInput(event.currentTarget.valueAsNumber)}
      />
      <b>{figure(props.value)}</b>
    </label>
  );
}
