import { createHash, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M15 1 9 15 7 9 1 7z" fill="#0072b2"/></svg>',
)}`;

/** The files of the built viewer, which lie beside the built command. */
export const ASSETS = ["viewer.js", "space.js", "studio.js", "viewer.css"] as const;

export function asset(
  name: (typeof ASSETS)[number] | `${"" | "space-" | "studio-"}licenses.md`,
): string {
  return readFileSync(new URL(`./viewer/${name}`, import.meta.url), "utf8");
}

/**
 * Nothing loads from another host, and no script runs but the viewer's own. Style attributes are allowed, since
 * svgcanvas reads fonts through one, and a browser writes them as you type over a selection in the editor.
 */
function policy(source: string, styles: string): string {
  return `default-src 'none'; script-src ${source} 'wasm-unsafe-eval'; style-src ${styles}; style-src-attr 'unsafe-inline'; connect-src 'self'; img-src data: blob:; worker-src blob:; base-uri 'none'; form-action 'none'`;
}

function page(csp: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${csp}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Flockwork</title>
<link rel="icon" href="${ICON}">
${head}
</head>
<body>
<div id="app"></div>
<noscript>Flockwork's viewer needs JavaScript.</noscript>
${body}
</body>
</html>
`;
}

/** With no "<" left, nothing from a run can end the element that holds it. */
function answersElement(answers: object): string {
  return `<script id="answers" type="application/json">${JSON.stringify(answers).replaceAll("<", "\\u003c")}</script>\n`;
}

/** The page that loads its scripts from files beside it. For a static site it has `answers` built in. Without them it asks the server. */
export function linkedPage(answers?: object): string {
  // The editor makes a style sheet of its own, and reads this nonce from the page.
  const nonce = randomUUID();
  return page(
    policy("'self'", `'self' 'nonce-${nonce}'`),
    `<link rel="stylesheet" href="viewer.css" nonce="${nonce}">`,
    `${answers ? answersElement(answers) : ""}<script src="viewer.js"></script>`,
  );
}

/** The viewer with the server's answers built in, by their paths. Only a world in space needs three.js too. */
export function standalonePage(answers: Record<string, unknown>, inSpace: boolean): string {
  // An HTML parser would end the script at "</script", and would replace a NUL character, which spoils the script's hash.
  const script = `${inSpace ? `${asset("space.js")};\n` : ""}${asset("viewer.js")}`
    .replace(/<(?=\/script|!--)/gi, "\\x3C")
    .replaceAll("\0", "\\x00");
  const styles = asset("viewer.css");
  const hash = (text: string): string =>
    `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return page(
    policy(hash(script), hash(styles)),
    `<style>${styles}</style>`,
    `${answersElement(answers)}<script>${script}</script>`,
  );
}
