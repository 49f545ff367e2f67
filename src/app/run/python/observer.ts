import install from "./observer/install.py?raw";
import reading from "./observer/reading.py?raw";
import runner from "./observer/runner.py?raw";
import snapshot from "./observer/snapshot.py?raw";
import watcher from "./observer/watcher.py?raw";

/** Each comes after those that it imports. */
const MODULES = JSON.stringify({ reading, watcher, snapshot, runner });

/** Python whose value is the function from a request's JSON to a report's. */
export const OBSERVER = `${install}\ninstall(${JSON.stringify(MODULES)})`;
