import { once } from "node:events";
import { createServer } from "node:net";
import path from "node:path";
import { createInterface } from "node:readline";

/** The tests' end of the link to the driver extension. It follows the extension host through reloads. */
export async function listenForHost(folder) {
  const socketPath = path.join(process.platform === "win32" ? "\\\\?\\pipe" : "", folder, "driver.sock");
  const waiting = new Map();
  let socket;
  let nextId = 0;

  const server = createServer((connection) => {
    socket = connection.on("error", () => connection.destroy());
    createInterface({ input: connection })
      .on("error", () => connection.destroy())
      .on("line", (line) => {
        const { id, value, error } = JSON.parse(line);
        const { resolve, reject } = waiting.get(id);
        waiting.delete(id);
        if (error) reject(new Error(error));
        else resolve(value);
      });
  });
  await once(server.listen(socketPath), "listening");

  return {
    env: { PLAN_CELLS_TEST_SOCKET: socketPath },
    /** Resolves when the next extension host has started. */
    connected: () => once(server, "connection"),
    /** Runs `work(vscode, argument)` in the extension host. It sees no outer variables, and both values travel as JSON. */
    evaluate: (work, argument) =>
      new Promise((resolve, reject) => {
        waiting.set(nextId, { resolve, reject });
        socket.write(`${JSON.stringify({ id: nextId++, source: String(work), argument })}\n`);
      }),
    close() {
      socket?.destroy();
      server.close();
    },
  };
}
