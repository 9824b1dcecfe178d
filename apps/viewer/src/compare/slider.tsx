import { figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Dotted } from "../ui/parts.tsx";

/** `at` is where its thumb stands, which for a gene is not its `value`. */
export function Slider(props: {
  name: string;
  /** For a screen reader, where the name alone would not tell it from another. */
  label?: string;
  about?: string;
  value: number;
  at: number;
  range: { min: number; max: number; step: number };
  frozen?: boolean;
  onInput(at: number): void;
  /** Called with a value that has been typed. */
  onType(value: number): void;
}): JSX.Element {
  const { name, label = name } = props;
  // The box is set only when the value changes, so that drawing the page anew does not wipe out what is being typed.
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
