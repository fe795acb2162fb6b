import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { encodeBody } from '../../src/discord/replies/request-body.js';
import { WebhookRest } from '../../src/discord/replies/webhook-rest.js';

const CALLBACK = '/interactions/100000000000000000/token/callback';
const MESSAGE = '/webhooks/100000000000000000/token/messages/@original';

/** Gives these answers in order, and then 200. */
async function serve(...answers) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(Buffer.concat(await request.toArray()).toString());
    const [status, body] = answers.shift() ?? [200, { id: '1' }];
    if (status === 'hang up') return request.socket.resetAndDestroy();
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { rest: new WebhookRest({ api: `http://127.0.0.1:${server.address().port}/api` }), bodies };
}

test.each([[[500]], [['hang up']], [[429, { retry_after: 0.01 }]]])('is sent again after %j', async (failure) => {
  const { rest, bodies } = await serve(failure);
  expect(await rest.patch(MESSAGE, { body: { content: 'é' }, auth: false })).toEqual({ id: '1' });
  expect(bodies).toEqual(['{"content":"é"}', '{"content":"é"}']);
});

test("a refusal is sent once, and throws the library's error", async () => {
  const { rest, bodies } = await serve([404, { code: 10062, message: 'Unknown interaction' }]);
  await expect(rest.post(CALLBACK, { body: { type: 5 }, auth: false })).rejects.toMatchObject({
    name: 'DiscordAPIError[10062]',
    status: 404,
  });
  expect(bodies).toHaveLength(1);
});

test('a picture arrives byte for byte beside its message', async () => {
  const data = Buffer.from([0, 13, 10, 45, 45, 255]);
  const { type, content } = encodeBody({ content: 'é' }, [{ name: 'map.png', data }]);
  const form = await new Response(content, { headers: { 'content-type': type } }).formData();
  const file = form.get('files[0]');
  expect([form.get('payload_json'), file.name, file.type]).toEqual(['{"content":"é"}', 'map.png', 'image/png']);
  expect(Buffer.from(await file.arrayBuffer())).toEqual(data);
  expect(encodeBody({}, [{ name: 'a"b.png', data }])).toBeUndefined();
});
