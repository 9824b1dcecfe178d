import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, firefox } from "playwright-core";
import { CHROMIUM, FIREFOX, locate } from "./programs.ts";

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: locate(CHROMIUM),
    // SwiftShader is Chromium's WebGL in software.
    args: ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic"],
  });
}

/** The system's own Firefox, which is driven through WebDriver BiDi. */
export function launchFirefox(): Promise<Browser> {
  return firefox.launch({ channel: "moz-firefox", executablePath: locate(FIREFOX) });
}

/** Serves runs with the built command, and lends out a browser and the dashboard's address. */
export async function withDashboard(
  paths: string[],
  use: (browser: Browser, address: string) => Promise<void>,
): Promise<void> {
  const bin = fileURLToPath(new URL("../../dist/flockwork.js", import.meta.url));
  const browser = await launchBrowser();
  const server = spawn(process.execPath, [bin, "view", ...paths, "--no-open", "--port", "0"]);
  try {
    const [address] = await once(server.stdout, "data");
    await use(browser, String(address).trim());
  } finally {
    server.kill();
    await browser.close();
  }
}
