import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { Inbox } from "../../src/directives/host/inbox.ts";
import { parseMessage } from "../../src/directives/host/messages.ts";
import { openSocket, type Socket } from "../../src/directives/host/socket.ts";

async function open(megabytes?: number): Promise<{ socket: Socket; inbox: Inbox }> {
  const inbox = new Inbox(600);
  const socket = await openSocket((event) => inbox.put(event), megabytes);
  onTestFinished(() => socket.close());
  return { socket, inbox };
}

async function connect({ url }: Socket, token: string): Promise<WebSocket> {
  const client = new WebSocket(url, { headers: { authorization: `Bearer ${token}` } });
  await once(client, "open");
  return client;
}

test("the socket is on loopback, and admits one client that shows the token", async () => {
  const { socket, inbox } = await open();
  expect(new URL(socket.url).hostname).toBe("127.0.0.1");
  await expect(connect(socket, "wrong")).rejects.toThrow("401");
  const client = await connect(socket, socket.token);
  await expect(connect(socket, socket.token)).rejects.toThrow("401");
  client.send("hello");
  expect(await inbox.take()).toBe("hello");
});

test("a message that is too large or not text is a breakdown", async () => {
  const { socket, inbox } = await open(1);
  const client = await connect(socket, socket.token);
  client.send(Buffer.from([1]));
  expect(await inbox.take()).toMatchObject({ kind: "malformed" });
  client.send("x".repeat(2 ** 20 + 1));
  expect(await inbox.take()).toEqual({ kind: "oversized", megabytes: 1 });
});

test.each([
  "{",
  "null",
  '{"message":"Unheard"}',
  '{"message":"DeleteNode","id":"1"}',
  '{"message":"ReplaceNodeWithValue","id":1,"value":{"root":["object",0],"objects":[],"frozen":[]}}',
  '{"message":"ReplaceNodeWithValue","id":1,"value":{"root":["bigint","1; evil()"],"objects":[],"frozen":[]}}',
])("%s is malformed", (text) => {
  expect(parseMessage(text)).toHaveProperty("malformed");
});
