import { clamp } from "@flockwork/core";
import type { JSX } from "preact";

export function Select(props: {
  label: string;
  value: string | number;
  options: [value: string | number, text: string][];
  onChange(value: string): void;
}): JSX.Element {
  return (
    <label class="field">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value)}
      >
        {props.options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/**
 * A box for a whole number from 0 to `max`. What is typed is rounded and clamped, so the box always shows the value
 * that is in use.
 */
export function NumberField(props: {
  label: string;
  value: number | undefined;
  max: number;
  /** If there is a placeholder, the box may be left empty. */
  placeholder?: string;
  onChange(value: number | null): void;
}): JSX.Element {
  const change = (input: HTMLInputElement): void => {
    const typed = clamp(Math.round(input.valueAsNumber), 0, props.max);
    const value = input.value !== "" ? typed : props.placeholder ? null : (props.value ?? 0);
    input.value = String(value ?? "");
    props.onChange(value);
  };
  return (
    <label class="field">
      <span>{props.label}</span>
      {/* Uncontrolled, so that a live run's updates do not wipe out what is being typed. */}
      <input
        key={props.value}
        type="number"
        min={0}
        max={props.max}
        defaultValue={props.value}
        placeholder={props.placeholder}
        onChange={(event) => change(event.currentTarget)}
      />
    </label>
  );
}
