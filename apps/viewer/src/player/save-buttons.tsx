import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { download } from "../browser/download.ts";
import type { Playback } from "./playback.ts";

const VIDEO_TYPE = ["video/webm", "video/mp4"].find((type) =>
  globalThis.MediaRecorder?.isTypeSupported(type),
);

/**
 * Buttons that save a picture or a video. A video is recorded while the match plays from its start, and is saved when
 * playback stops.
 */
export function SaveButtons({
  canvas,
  playback,
  name,
}: {
  canvas: RefObject<HTMLCanvasElement | null>;
  playback: Playback;
  name: string;
}): JSX.Element {
  const [recorder, setRecorder] = useState<MediaRecorder | null>(null);
  useEffect(() => () => recorder?.stop(), [recorder]);
  useEffect(() => {
    if (!playback.playing) setRecorder(null);
  }, [playback.playing]);

  const film = (): void => {
    if (!canvas.current) return;
    const next = new MediaRecorder(canvas.current.captureStream(60), {
      mimeType: VIDEO_TYPE,
      videoBitsPerSecond: 6e6,
    });
    next.ondataavailable = ({ data }) => download(`${name}.${VIDEO_TYPE?.slice(6)}`, data);
    playback.restart();
    next.start();
    setRecorder(next);
  };
  const picture = (): void =>
    canvas.current?.toBlob((blob) => blob && download(`${name}.png`, blob));
  return (
    <>
      <button type="button" onClick={picture}>
        Save PNG
      </button>
      {VIDEO_TYPE && (
        <button type="button" onClick={recorder ? playback.toggle : film}>
          {recorder ? "Stop and save" : "Save video"}
        </button>
      )}
    </>
  );
}
