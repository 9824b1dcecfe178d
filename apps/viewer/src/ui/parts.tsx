import type { RunStatus } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import { type ComponentChildren, Fragment, type JSX } from "preact";
import type { Cast } from "../flocks/cast.ts";
import { label } from "../flocks/names.ts";
import type { Colour } from "../theme.ts";

export function Card(props: {
  title: ComponentChildren;
  about?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card">
      <h2>{props.title}</h2>
      {props.about && <p class="about">{props.about}</p>}
      {props.children}
    </section>
  );
}

export function Status({ status }: { status: RunStatus }): JSX.Element {
  const tone = { running: "live", finished: "good", interrupted: "", failed: "bad", killed: "bad" };
  return <span class={`badge ${tone[status]}`}>{status}</span>;
}

/** The first cell of each row names it. */
export function Table({
  heading,
  rows,
  glosses,
  sorted,
}: {
  heading: ComponentChildren[];
  rows: ComponentChildren[][];
  /** What each row is about. It goes under the row, where it has the whole width. */
  glosses?: string[];
  sorted?: { column: number; falling: boolean };
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it.
    <div class="scroller" tabIndex={0}>
      <table class={glosses && "glossed"}>
        <thead>
          <tr>
            {heading.map((cell, column) => (
              <th
                key={column}
                scope="col"
                aria-sort={
                  sorted?.column !== column
                    ? undefined
                    : sorted.falling
                      ? "descending"
                      : "ascending"
                }
              >
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <Fragment key={row}>
              <tr>
                <th scope="row">{name}</th>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
              {glosses && (
                <tr>
                  <td colSpan={heading.length}>
                    <small class="gloss">{glosses[row]}</small>
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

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

/** For a whole number from 0 up. What is typed is put right, so the box always says what is shown. */
export function NumberField(props: {
  label: string;
  value: number | undefined;
  max: number;
  /** With one, the box may be left empty. */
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

export function Swatch({ colour }: { colour: Colour }): JSX.Element {
  return <i class="swatch" style={{ background: `var(--${colour})` }} />;
}

/** The names of a match's flocks, each after its colour. One flock alone needs none. */
export function Key({ cast }: { cast: Cast }): JSX.Element {
  const flocks = Object.values(cast);
  return (
    <>
      {flocks.length > 1 &&
        flocks.map((flock) => (
          <span key={flock.name} class="key">
            <Swatch colour={flock.colour} />
            {label(flock)}
          </span>
        ))}
    </>
  );
}

/** For work that the page does by playing matches. */
export function Working({
  what,
  done,
  total,
}: {
  what: string;
  done: number;
  total: number;
}): JSX.Element {
  return (
    <p class="working" role="status">
      {what} <progress aria-label="Matches played" value={done} max={total} />
    </p>
  );
}

/** A dotted name that wraps after a dot, rather than in the middle of a word. */
export function Dotted({ name }: { name: string }): JSX.Element {
  return <>{name.split(/(?<=\.)/).map((part, i) => [i > 0 && <wbr key={part} />, part])}</>;
}
