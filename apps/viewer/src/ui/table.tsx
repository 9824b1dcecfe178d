import { type ComponentChildren, Fragment, type JSX } from "preact";

/** The first cell of each row is that row's heading. */
export function Table({
  heading,
  rows,
  glosses,
  sorted,
}: {
  heading: ComponentChildren[];
  rows: ComponentChildren[][];
  /** An explanation for each row. It goes under the row, where it has the table's whole width. */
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
