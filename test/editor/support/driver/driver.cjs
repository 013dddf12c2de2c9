/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads extensions as CommonJS. */
const { connect } = require("node:net");
const { createInterface } = require("node:readline");
const vscode = require("vscode");

let closed;

/** Takes functions from the test process, one JSON line each, and answers with their results. */
exports.activate = () => {
  closed ??= new Promise((resolve) => {
    const socket = connect(process.env.PLAN_CELLS_TEST_SOCKET).on("close", resolve);
    createInterface({ input: socket }).on("line", async (line) => {
      const { id, source, argument } = JSON.parse(line);
      try {
        const value = await new Function(`return ${source}`)()(vscode, argument);
        socket.write(`${JSON.stringify({ id, value })}\n`);
      } catch (error) {
        socket.write(`${JSON.stringify({ id, error: String(error?.stack ?? error) })}\n`);
      }
    });
  });
};

/** For @vscode/test-electron, which closes VS Code when this resolves. */
exports.run = () => {
  exports.activate();
  return closed;
};
