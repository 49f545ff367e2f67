export { ClassPicker } from "./ClassPicker";
export { ModulePicker } from "./ModulePicker";
