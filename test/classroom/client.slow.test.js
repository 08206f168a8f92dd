import '../support/isolate.js';
import test from 'tape';
import { classAt, memberWho, serveClass } from '../support/classroom.js';
import { HALF_RIGHT, RIGHT, smallWorkspace } from '../support/small-course.js';

test('a learner never waits for the class, and their progress arrives later, once', async (t) => {
  const { cli, write, verify } = await smallWorkspace();
  const server = await serveClass(t);
  const join = (url) => cli(['class', 'join', url, '--name', 'Learner']);
  t.match((await cli(['class', 'help'])).stderr, /not in a class/);
  t.match((await join(`${server.joinUrl}x`)).stderr, /Check the code/);
  t.match((await join('nonsense')).stderr, /not a join address/);
  await join(server.joinUrl);
  await join(server.joinUrl);

  if (process.platform !== 'win32') server.child.kill('SIGSTOP');
  write('initials', { 'index.js': HALF_RIGHT });
  // A verify that opened a connection of its own would end here, with exit code 9.
  const noSockets =
    'data:text/javascript,import net from "node:net"; if (process.argv.includes("verify")) net.Socket.prototype.connect = () => process.exit(9)';
  const frozen = await verify('initials', { env: { NODE_OPTIONS: `--import=${encodeURI(noSockets)}` } });
  t.equal(frozen.exitCode, 1, 'with the server hanging, verify gives its verdict and calls nobody');

  await server.kill();
  write('initials', { 'index.js': RIGHT });
  t.equal((await verify('initials')).exitCode, 0, 'and with the server down');
  t.match((await cli(['class', 'help', 'later'])).stdout, /out of reach/);

  await serveClass(t, { data: server.data });
  const member = await memberWho(server.instructorUrl, ({ lessons, hand }) => lessons.initials?.done && hand);
  t.deepEqual([member.lessons.initials.attempts, member.hand.message], [2, 'later'], 'it all arrives');

  await cli(['class', 'leave']);
  await cli(['verify', '2']);
  const { members } = await classAt(server.instructorUrl);
  t.deepEqual(
    members.map(({ left, lessons }) => [left, Object.keys(lessons)]),
    [[true, ['initials']]],
    'one row, and nothing after leaving',
  );
});
