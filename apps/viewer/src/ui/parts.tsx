import type { RunStatus } from "@flockwork/analysis";
import type { ComponentChildren, JSX } from "preact";

export function Card(props: {
  title: ComponentChildren;
  about?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card">
      <h3>{props.title}</h3>
      {props.about && <p class="about">{props.about}</p>}
      {props.children}
    </section>
  );
}

export function Status({ status }: { status: RunStatus }): JSX.Element {
  return <span class={`badge ${status}`}>{status}</span>;
}

/** The first cell of each row names it. */
export function Table({
  heading,
  rows,
}: {
  heading: string[];
  rows: ComponentChildren[][];
}): JSX.Element {
  return (
    <div class="scroller">
      <table>
        <thead>
          <tr>
            {heading.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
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

export function NumberField(props: {
  label: string;
  value: number | undefined;
  max: number;
  placeholder?: string;
  onChange(value: string): void;
}): JSX.Element {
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
        onChange={(event) => props.onChange(event.currentTarget.value)}
      />
    </label>
  );
}

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
