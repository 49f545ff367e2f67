declare module "monaco-editor/platform/clipboard/browser/clipboardService" {
  export class BrowserClipboardService {
    installWebKitWriteTextWorkaround(): void;
  }
}
