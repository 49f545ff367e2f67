import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/placeholderText/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import "monaco-editor/languages/definitions/python/register";
import { BrowserClipboardService } from "monaco-editor/platform/clipboard/browser/clipboardService";

// In WebKit, Monaco starts a clipboard write at each click on the page, which cancels the app's own.
// Only commands that copy after a delay need it, and this editor has none.
BrowserClipboardService.prototype.installWebKitWriteTextWorkaround = () => {};

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

export {
  editor,
  KeyCode,
  languages,
  Range,
  MarkerSeverity,
  type IPosition,
  type IRange,
} from "monaco-editor/editor";
