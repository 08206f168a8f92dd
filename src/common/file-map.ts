import fs from 'node:fs';
import path from 'node:path';

export type FileContent = string | { base64: string };

/** A small folder held as data, keyed by relative paths with forward slashes. */
export type FileMap = Record<string, FileContent>;

export function toFileContent(bytes: Buffer): FileContent {
  const text = bytes.toString('utf8');
  return Buffer.from(text).equals(bytes) ? text : { base64: bytes.toString('base64') };
}

export function toBytes(content: FileContent): Buffer {
  return typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.base64, 'base64');
}

/** A file that starts with a shebang is made executable. */
export function writeFileMap(dir: string, files: FileMap): void {
  fs.mkdirSync(dir, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, toBytes(content));
    if (typeof content === 'string' && content.startsWith('#!')) fs.chmodSync(file, 0o755);
  }
}
