import { figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Dotted } from "./parts.tsx";

/**
 * A slider with a box to type its value in. `at` is the position of the thumb within `range`. That differs from `value`
 * for a gene, whose slider runs from 0 to 1 along the gene's own scale.
 */
export function Slider(props: {
  name: string;
  /** The name that a screen reader gives it, if `name` alone would be the same as another slider's. */
  label?: string;
  about?: string;
  /** A few words under the name. */
  note?: string;
  value: number;
  at: number;
  range: { min: number; max: number; step: number };
  frozen?: boolean;
  onInput(at: number): void;
  /** Called with a value that has been typed. */
  onType(value: number): void;
}): JSX.Element {
  const { name, label = name } = props;
  // The box is written to only when the value changes, so that a render does not wipe out what is being typed.
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (box.current) box.current.value = figure(props.value);
  }, [props.value]);
  const type = (input: HTMLInputElement): void => {
    if (Number.isFinite(input.valueAsNumber)) props.onType(input.valueAsNumber);
    else input.value = figure(props.value);
  };
  return (
    <div class="slider" title={props.about}>
      <span>
        <Dotted name={props.name} />
        {props.frozen && " (frozen)"}
        {props.note && <small class="gloss">{props.note}</small>}
      </span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={figure(props.value)}
        {...props.range}
        disabled={props.frozen}
        value={props.at}
        onInput={(event) => props.onInput(event.currentTarget.valueAsNumber)}
      />
      <input
        ref={box}
        type="number"
        step="any"
        aria-label={`Value of ${label}`}
        disabled={props.frozen}
        onChange={(event) => type(event.currentTarget)}
      />
    </div>
  );
}
