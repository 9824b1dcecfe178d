import type { ComponentChildren, JSX } from "preact";
import type { Loaded } from "../api.ts";

export function Notice(props: {
  title: string;
  problem?: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div
      class={props.problem ? "notice problem" : "notice"}
      role={props.problem ? "alert" : "status"}
    >
      <h2>{props.title}</h2>
      <div>{props.children}</div>
    </div>
  );
}

/** Its children once there is data, with the loading and error states before that. */
export function Await<T>(props: {
  loaded: Loaded<T>;
  what: string;
  children(data: T): ComponentChildren;
}): JSX.Element {
  const { data, error } = props.loaded;
  return (
    <>
      {error && (
        <Notice title={`Could not load ${props.what}`} problem>
          {error}
        </Notice>
      )}
      {data !== undefined
        ? props.children(data)
        : !error && (
            <p class="loading" role="status">
              Loading {props.what}…
            </p>
          )}
    </>
  );
}
