import type { ComponentChildren, JSX } from "preact";
import type { Loaded } from "../api.ts";
import type { Playing } from "../background/played.ts";
import { Working } from "./parts.tsx";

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
  loaded: Loaded<T> | Playing<T>;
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
