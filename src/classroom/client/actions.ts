import { randomBytes } from 'node:crypto';
import { WorkshopError } from '../../common/errors.ts';
import { oneLine } from '../../common/text.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { LIMITS } from '../limits.ts';
import { classCourseOf } from '../model.ts';
import { type Membership, readMembership, updateMembership, writeMembership } from './membership.ts';
import { post } from './post.ts';
import { syncClass } from './sync.ts';

/** Forgives what copying from a board does: no `http://`, capitals, a slash at the end. */
function parseJoinUrl(typed: string): string {
  const text = typed.trim().replace(/\/+$/, '');
  const url = URL.parse(/^[a-z]+:\/\//i.test(text) ? text : `http://${text}`);
  if (url && /^https?:$/.test(url.protocol) && url.pathname !== '/') {
    return url.origin + url.pathname.replace(/[^/]+$/, (code) => code.toLowerCase());
  }
  throw new WorkshopError(
    `"${typed}" is not a join address.`,
    'Copy the whole address from your teacher, with the code after the last slash.',
  );
}

const codeOf = (url: string): string => url.slice(url.lastIndexOf('/'));

export async function joinClass(
  { root, course }: Workspace,
  typedUrl: string,
  typedName: string,
): Promise<string> {
  const url = parseJoinUrl(typedUrl);
  const name = oneLine(typedName);
  const known = readMembership(root);
  // The same code at another address is the same class, on a new network.
  const token =
    known && codeOf(known.url) === codeOf(url) ? known.token : randomBytes(24).toString('base64url');
  // Kept before asking, so that a join whose answer is lost makes no second row when it is repeated.
  if (known?.status !== 'member') writeMembership(root, { status: 'left', url, name, token });
  const answer = await post({ url, token }, 'join', { name, course: classCourseOf(course) });
  if (answer.kind === 'refused') throw new WorkshopError(answer.message);
  if (answer.kind === 'unreachable' || answer.body.joined !== true) {
    throw new WorkshopError(
      `No class answers at ${url}.`,
      "Check the address, and that you are on your teacher's network. You can work meanwhile: progress is sent once you join.",
    );
  }
  writeMembership(root, { status: 'member', url, name, token });
  await syncClass(root);
  return `You have joined the class as ${name}.`;
}

function needMembership(root: string): Membership {
  const membership = readMembership(root);
  if (membership?.status === 'member') return membership;
  throw new WorkshopError(
    membership?.status === 'removed'
      ? 'The teacher has removed you from the class.'
      : 'You are not in a class.',
    'Join one with `npx module-workshop class join <address> --name "Your Name"`.',
  );
}

export async function raiseHand(root: string, typedMessage: string): Promise<string> {
  const message = oneLine(typedMessage);
  needMembership(root);
  if (message.length > LIMITS.messageLength) {
    throw new WorkshopError(`A message can have ${LIMITS.messageLength} characters at most.`);
  }
  await updateMembership(root, () => ({ hand: { id: randomBytes(8).toString('hex'), message } }));
  const arrived = await syncClass(root);
  needMembership(root);
  return arrived
    ? 'Your hand is up. Keep working: the teacher can see where you are.'
    : "The teacher's computer is out of reach. Your hand goes up as soon as it is back. Raise your real one too!";
}

export async function leaveClass(root: string): Promise<string> {
  if (readMembership(root)?.status !== 'member') return 'You are not in a class.';
  await updateMembership(root, () => ({ status: 'leaving', hand: undefined, announcement: undefined }));
  await syncClass(root);
  return 'You have left the class. No more progress is shared, and your own is kept.';
}
