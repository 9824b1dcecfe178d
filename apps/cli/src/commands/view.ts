import { type ServeFlags, serveDashboard } from "../dashboard/serve.ts";

export default function view(paths: string[], flags: ServeFlags): Promise<void> {
  return serveDashboard(paths.length > 0 ? paths : ["."], flags);
}
