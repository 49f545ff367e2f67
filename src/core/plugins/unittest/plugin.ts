import type { Plugin } from "../../evaluator/extension/plugin";

export const UNITTEST_PLUGIN: Plugin = { meddlers: { "unittest.mock": true } };
