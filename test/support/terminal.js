import { bin, run, temporaryDir, until } from './workshop.js';
import path from 'node:path';

export const WORKSHOP = `"${process.execPath}" "${bin}"`;

/** A real terminal with a shell in it: a tmux server of its own, which ends with the test. */
export async function openTerminal(t, { cwd, columns = 80, rows = 24, env = {} }) {
  const socket = path.join(temporaryDir('t'), 's');
  const environment = { LANG: 'C.UTF-8', SHELL: '/bin/sh', PS1: 'prompt> ', TMUX: undefined, ...env };
  const tmux = async (...args) => {
    const { stdout, exitCode, all } = await run('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], {
      env: environment,
    });
    if (exitCode !== 0) throw new Error(all);
    return stdout;
  };
  const resize = (width, height) => tmux('resize-window', '-x', String(width), '-y', String(height));
  await tmux('new-session', '-d', '-c', cwd, '/bin/sh');
  t.teardown(() => tmux('kill-server'));
  await tmux('set', 'status', 'off');
  await resize(columns, rows);

  const screen = (...flags) => tmux('capture-pane', '-p', ...flags);
  const type = (text) => tmux('send-keys', '-l', text);
  const press = (key) => tmux('send-keys', key);
  return {
    screen,
    resize,
    press,
    type,
    enter: (text) => type(text).then(() => press('Enter')),
    /** One of tmux's facts about the terminal, such as `alternate_on`. */
    state: (name) => tmux('display-message', '-p', `#{${name}}`),
    /** Waits until the screen matches, and returns it. */
    shows: (pattern) =>
      until(
        async () => {
          const text = await screen();
          return pattern.test(text) && text;
        },
        async () => `${pattern} on:\n${await screen()}`,
      ),
  };
}
