// For `npm install --global git+URL`, npm first links its temporary clone into the global folder by
// mistake. It would then unpack the package through that link, and delete it with the clone.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
const clone = realpathSync(".");

if (isGlobal === "true" && prefix && basename(clone).startsWith("git-clone")) {
  const link = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "mroscope");
  if (existsSync(link) && realpathSync(link) === clone) {
    unlinkSync(link);
    mkdirSync(link);
  }
}
