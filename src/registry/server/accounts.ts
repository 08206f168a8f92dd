import { scryptSync } from 'node:crypto';
import { randomText } from '../address.ts';
import { DEFAULT_USER, writeData } from '../store/store.ts';
import type { RegistryData } from '../store/types.ts';
import { type Call, type Handler, Refusal } from './call.ts';
import { needUser } from './rights.ts';

export const person = (name: string): { name: string; email: string } => ({
  name,
  email: `${name}@example.com`,
});

/** Someone may type a real password out of habit, and a lesson's data gets handed in. */
function hashed(password: string, salt = randomText(8)): string {
  return `${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
}

function logIn(call: Call, data: RegistryData, user: string): string {
  const token = `practice_${randomText(16)}`;
  if (!data.users.some(({ name }) => name === user)) data.users.push({ name: user });
  data.tokens.push({ token, user });
  writeData(call.dataDir, { ...data, lastUser: user });
  return token;
}

export const whoami: Handler = (call) => ({ json: { username: needUser(call, call.read()) } });

export const profile: Handler = (call) => ({
  json: {
    ...person(needUser(call, call.read())),
    email_verified: true,
    tfa: { pending: false, mode: 'auth-and-writes' },
  },
});

/** The login is complete at once, so it needs no browser and no terminal. */
export const startWebLogin: Handler = (call) => {
  const data = call.read();
  const user = data.lastUser ?? DEFAULT_USER;
  return {
    json: { loginUrl: `${call.url}-/login`, doneUrl: `${call.url}-/v1/done/${logIn(call, data, user)}` },
    notice: `The practice registry needs no browser and no password. Your user name is ${user}.`,
  };
};

export const finishWebLogin: Handler = (call, token) => {
  if (call.read().tokens.some((each) => each.token === token)) return { json: { token } };
  throw new Refusal(404, 'This login has ended. Run "npm login" again.');
};

/** A new name becomes an account, with the password that it first logs in with. */
export const legacyLogin: Handler = (call, name) => {
  const { password } = call.body;
  if (!/^[a-z\d_-][a-z\d._-]{0,213}$/.test(name)) {
    throw new Refusal(400, 'A user name may hold only lower-case letters, digits, "-", "_" and ".".');
  }
  if (typeof password !== 'string' || password === '') throw new Refusal(400, 'The password is empty.');
  const data = call.read();
  const known = data.users.find((user) => user.name === name);
  if (known?.password && hashed(password, known.password.split(':')[0]) !== known.password) {
    const hint = `That is not the password that ${name} first logged in with. A plain "npm login" needs none.`;
    throw new Refusal(401, hint, { 'npm-notice': hint });
  }
  if (known) known.password ??= hashed(password);
  else data.users.push({ name, password: hashed(password) });
  return { status: 201, json: { ok: true, id: `org.couchdb.user:${name}`, token: logIn(call, data, name) } };
};

export function needAccount({ users }: RegistryData, name: string): void {
  if (users.some((user) => user.name === name)) return;
  const names = users.map((user) => user.name).join(', ');
  throw new Refusal(
    404,
    `There is no user "${name}". This practice registry knows: ${names || 'nobody yet'}.`,
  );
}

export const showUser: Handler = (call, name) => {
  needAccount(call.read(), name);
  return { json: person(name) };
};

/** An unknown token is fine too, so that npm goes on to remove it from the settings. */
export const logout: Handler = (call, token) => {
  const data = call.read();
  const tokens = data.tokens.filter((each) => each.token !== token);
  if (tokens.length < data.tokens.length) writeData(call.dataDir, { ...data, tokens });
  return { json: { ok: true } };
};
