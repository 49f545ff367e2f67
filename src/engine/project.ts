// The way to `input` for the layers above. It pulls in neither the parser nor the evaluator.
export { decodeSource } from "../input/decode";
export { isArchive, isEnvironmentMarker, isPassedOver, isPython, isWanted } from "../input/paths";
export { readProject } from "../input/readProject";
