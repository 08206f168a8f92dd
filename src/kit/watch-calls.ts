import { explainMissingExport } from './explain/exports.ts';
import { show } from './show.ts';
import { fail } from './verdicts.ts';

export interface Call {
  /** As it would be written: `estimate(1, 4, 13)`. */
  text: string;
  file: string;
  /** Missing while the call runs, and after it throws. */
  returned?: { value: unknown };
}

/** What the current check has done with the learner's code. It lets a failure say which call went wrong. */
export const contact: { loaded: boolean; lastCall?: Call } = { loaded: false };

const watched = new WeakMap<object, object>();

function watchFunction(original: object, name: string, file: string): object {
  const record = (text: string, args: unknown[], call: () => unknown): object => {
    const entry: Call = { text: `${text}(${args.map(show).join(', ')})`, file };
    contact.lastCall = entry;
    entry.returned = { value: call() };
    return entry.returned.value as object;
  };
  const proxy: object =
    watched.get(original) ??
    new Proxy(original as new () => object, {
      apply: (target, self, args) => record(name, args, () => Reflect.apply(target, self, args)),
      construct: (target, args, newTarget) =>
        record(`new ${name}`, args, () =>
          Reflect.construct(target, args, newTarget === proxy ? target : newTarget),
        ),
    });
  watched.set(original, proxy);
  return proxy;
}

/**
 * A view of a module in which reading a missing export fails the check with the cause, and calls are recorded.
 * `commonJs` is the module's `module.exports`, whose names Node cannot always see from `import`.
 */
export function watchModule<T>(exports: Record<string, unknown>, file: string, commonJs?: unknown): T {
  const all = { ...(Object(commonJs) as object), ...exports } as Record<string, unknown>;
  return new Proxy(all, {
    get(target, name) {
      if (typeof name === 'symbol' || name === 'then') return undefined;
      if (!Object.hasOwn(target, name) || target[name] === undefined) {
        fail(explainMissingExport({ file, name, exports, isCommonJs: commonJs !== undefined }));
      }
      const value = target[name];
      return typeof value === 'function' ? watchFunction(value, name, file) : value;
    },
  }) as T;
}
