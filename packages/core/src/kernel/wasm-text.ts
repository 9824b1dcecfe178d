// The kernel as ASCII text. Its commonest bytes take one character and the rest two, so that gzip still finds
// what repeats. Base64 would come out nearly half as large again.

/** The characters from # up stand for so many bytes, and the two after { each put so many more on the next. */
const [FIRST, PLAIN, ESCAPE] = [35, 88, 123];
/** Brings the prefix of SIMD instructions, 0xfd, round among the plain bytes. */
const TURN = 5;

export function textOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => {
    const turned = (byte + TURN) & 255;
    const prefix = turned < PLAIN ? [] : [ESCAPE + Math.floor(turned / PLAIN)];
    return String.fromCharCode(...prefix, FIRST + (turned % PLAIN));
  }).join("");
}

export function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const more = text.charCodeAt(i) > ESCAPE ? PLAIN * (text.charCodeAt(i++) - ESCAPE) : 0;
    bytes[length++] = more + text.charCodeAt(i) - FIRST - TURN;
  }
  return bytes.subarray(0, length);
}
