declare module "iconv-lite/encodings/sbcs-data-generated.js" {
  /** By name: another name for the code page, or its last 128 or all 256 characters. */
  const codePages: Partial<Record<string, string | { chars: string }>>;
  export default codePages;
}
