/** Finds secrets and clutter. A finding never repeats the secret, since reports get shared. */
import path from 'node:path';
import { ANY_PRACTICE_URL } from '../../registry/address.ts';
import type { Repository } from '../git/index.ts';
import { finding } from '../manifest/finding.ts';
import type { Finding } from '../manifest/judge.ts';
import type { Rule } from './list.ts';

const LARGEST_SCANNED = 5 * 1024 * 1024;

const ANYWHERE: [what: string, pattern: RegExp][] = [
  ['an npm token', /\bnpm_[A-Za-z0-9]{36}\b/g],
  ['a GitHub token', /\b(gh[pousr]_[A-Za-z0-9]{36}|github_pat_\w{82})\b/g],
  ['an AWS key', /(?<![\w+/])AKIA[A-Z2-7]{16}(?![\w+/])/g],
  ['a Stripe key', /\b[sr]k_live_[A-Za-z0-9]{24,}/g],
  ['a Slack token', /\bxox[bp]-\d{10,}-[\w-]{20,}/g],
  ['a private key', /-----BEGIN [A-Z ]*PRIVATE KEY-----(\\[rn]|\s)+[A-Za-z0-9+/]{40}/g],
];

const ENV_FILE = /^\.env(\..+)?$|\.env$/;
const NPM_FILE = /npmrc$|^\.yarnrc/;
const KEY_FILE = /\.(pem|key)$|^id_(rsa|ecdsa|ed25519)$/;
const SECRETS_FILE = /^\.?(secrets?|credentials?)(\.(json|ya?ml|txt|ini))?$/i;
const TEMPLATE = /example|sample|template|defaults?\b|\.dist$/i;

const IN_ENV_FILE =
  /^[ \t]*(export )?\w*(KEY|TOKEN|SECRET|PASS|CREDENTIAL|AUTH)\w*[ \t]*=[ \t]*["']?[^\s"'$#]+|:\/\/[^\s:/]+:[^\s@$]+@/gim;
const IN_NPM_FILE = /(_authToken|_auth|_password|npmAuthToken)[ \t]*[=:][ \t]*["']?[^\s"'$]+/g;

const IN_SECRETS_FILE = /(key|token|secret|password)["']?[ \t]*[=:][ \t]*["']?[^\s"'${[]+/gi;
const MADE_UP = /fake|dummy|not-a-real|changeme/i;

/** Where made-up keys are at home. */
const FOR_SHOW = /(^|\/)(_*(tests?|specs?|fixtures?|mocks?)_*|examples?|demos?|docs?)\/|\.(test|spec)\.\w+$/i;

const CLUTTER: [what: string, pattern: RegExp][] = [
  ['tests', /^(tests?|spec)\/|(^|\/)__tests__\/|\.(test|spec)\.[cm]?[jt]sx?$|^test\.[cm]?js$/],
  ['coverage reports', /^(coverage|\.nyc_output)\//],
  ['settings of your tools', /^\.(github|vscode|idea|husky)\/|^(\.eslintrc|eslint\.config)/],
  ['logs and archives', /^[^/]+\.(log|tgz|zip)$|^[^/]+\.git\//],
  ['local settings', /(^|\/)\.env(\.local)?$/],
];

function secretIn(file: string, text: string): { what: string; severity: Finding['severity'] } | undefined {
  const name = path.posix.basename(file);
  const patterns = [...ANYWHERE];
  if (ENV_FILE.test(name) && !TEMPLATE.test(name)) patterns.push(['a password or key', IN_ENV_FILE]);
  if (NPM_FILE.test(name) && !TEMPLATE.test(name)) patterns.push(['an npm login', IN_NPM_FILE]);
  if (SECRETS_FILE.test(name)) patterns.push(['a password or key', IN_SECRETS_FILE]);
  if (KEY_FILE.test(name)) patterns.push(['a private key', /-----BEGIN [A-Z ]*PRIVATE KEY-----/g]);
  for (const [what, pattern] of patterns) {
    const match = [...text.matchAll(pattern)].find(([found]) => !/EXAMPLE$|[xX0]{12}/.test(found));
    if (!match) continue;
    const isForShow = FOR_SHOW.test(file) || (what === 'a private key' && /\.(md|d\.ts)$/.test(file));
    const line = text.slice(0, match.index).split('\n').length;
    return { what: `${what} in line ${line}`, severity: isForShow ? 'advice' : 'fatal' };
  }
  return undefined;
}

export const secrets: Rule = async (inspection) =>
  [...(await inspection.tarball()).contents].map(([file, bytes]) => {
    const secret = bytes.length <= LARGEST_SCANNED && secretIn(file, bytes.toString());
    if (!secret) return undefined;
    const fix =
      'List only what users need in `files` in package.json. If it was ever published, revoke the secret.';
    return {
      ...finding(secret.severity, `${file} would be published, and it has ${secret.what}.`, fix),
      file,
    };
  });

export async function trackedSecrets(repository: Repository): Promise<Finding[]> {
  const { folder } = repository;
  const isLikely = (file: string): boolean =>
    [ENV_FILE, NPM_FILE, KEY_FILE, SECRETS_FILE].some((pattern) => pattern.test(path.posix.basename(file)));
  const findings: Finding[] = [];
  for (const file of (await repository.tracked()).filter(isLikely)) {
    const text = (await repository.readCommitted(file, '')) ?? '';
    if (ANY_PRACTICE_URL.test(text)) {
      const fix = `Run \`git rm --cached ${file}\`, add it to .gitignore, and commit.`;
      findings.push(
        finding('wrong', `git tracks ${file}, which holds the workshop's practice settings.`, fix),
      );
    }
    const secret = secretIn(file, text);
    // Deeper in a repository, such a file is often teaching material.
    if (!secret || (file.includes('/') && MADE_UP.test(text))) continue;
    const fix = `Run \`git rm --cached ${file}\`, and add it to .gitignore. If it was ever pushed, revoke the secret.`;
    const message = `git tracks ${file}, and it has ${secret.what}.`;
    findings.push({ ...finding(secret.severity, message, fix), ...(folder.exists(file) && { file }) });
  }
  return findings;
}

export const clutter: Rule = async (inspection) => {
  const { files } = await inspection.tarball();
  const found = CLUTTER.flatMap(([what, pattern]) => {
    const example = files.find((file) => pattern.test(file));
    return example ? [`${what} (${example})`] : [];
  });
  const fix = 'List only what users need in `files` in package.json. `npm pack --dry-run` shows the result.';
  return [found.length > 0 && finding('advice', `Every user would download your ${found.join(', ')}.`, fix)];
};
