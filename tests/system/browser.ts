import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { CHROMIUM, locate } from "./programs.ts";

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: locate(CHROMIUM),
    // SwiftShader is Chromium's WebGL in software.
    args: ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic"],
  });
}

/** Serves runs with the built command, and calls `use` with a browser and the dashboard's address. */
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
