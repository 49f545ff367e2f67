import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

/**
 * The editor's end of the protocol, for the tests and the benchmark.
 * @param {import("node:child_process").ChildProcessWithoutNullStreams} server
 */
export function connectTo({ stdout, stdin }) {
  const connection = createProtocolConnection(
    new StreamMessageReader(stdout),
    new StreamMessageWriter(stdin),
  );
  connection.listen();
  return connection;
}
