import type { ComponentChildren, JSX } from "preact";
import type { Loaded } from "../data/loaded.ts";
import type { Played } from "../workers/use-played.ts";

/** A progress bar for matches that the page is playing. */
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

/** Shows its children once the data has loaded. Until then it shows a loading message, a progress bar or the error. */
export function Await<T>(props: {
  loaded: Loaded<T> | Played<T>;
  what: string;
  children(data: T): ComponentChildren;
}): JSX.Element {
  const { loaded } = props;
  const { data, error } = loaded;
  const waiting =
    "done" in loaded ? (
      <Working
        what={`Playing matches for ${props.what}…`}
        done={loaded.done}
        total={loaded.total}
      />
    ) : (
      <p class="loading" role="status">
        Loading {props.what}…
      </p>
    );
  return (
    <>
      {error && (
        <Notice title={`Could not load ${props.what}`} problem>
          {error}
        </Notice>
      )}
      {data !== undefined && props.children(data)}
      {!error && (data === undefined || ("early" in loaded && loaded.early)) && waiting}
    </>
  );
}
