import type { Problem, Workflow } from 'module-workshop/kit';

const ADDRESS =
  /https:\/\/(?:github\.com\/[\w.-]+\/[\w.-]+\/actions\/workflows\/([^/\s]+)\/badge\.svg|img\.shields\.io\/github\/actions\/workflow\/status\/[\w.-]+\/[\w.-]+\/([\w.-]+))/g;

/** Whether the text shows the address as a picture: in Markdown, by a reference, or in HTML. */
function isPicture(text: string, before: string): boolean {
  if (/(!\[[^\]]*\]\(\s*<?|<img\b[^>]*\bsrc\s*=\s*["']?)$/i.test(before)) return true;
  const label = /^ *\[([^\]]+)\]:\s*<?$/.exec(before.split('\n').at(-1) ?? '')?.[1]?.toLowerCase();
  const uses = [...text.toLowerCase().matchAll(/!\[([^\]]*)\](?:\[([^\]]*)\])?/g)];
  return uses.some(([, words, reference]) => (reference || words) === label);
}

/** Undefined if the README shows the badge of one of the workflows. */
export function badgeProblem(readme: string, workflows: Workflow[]): Problem | undefined {
  const text = readme.replace(/```[^]*?```|`[^`\n]*`|<!--[^]*?-->/g, (hidden) => hidden.replace(/./g, ' '));
  const names = workflows.map(({ file }) => file.split('/').at(-1));
  const problems = [...text.matchAll(ADDRESS)].map(({ 1: own, 2: shield, index }): Problem | undefined => {
    const [name, before] = [own ?? shield, text.slice(0, index)];
    const line = before.split('\n').length;
    if (!names.includes(name)) {
      return {
        message: `The badge is for ${name}, and you have no such workflow.`,
        fix: `Put \`${names[0]}\` in its address.`,
        line,
      };
    }
    if (isPicture(text, before)) return undefined;
    return {
      message: "The badge's address is there, but not as a picture.",
      fix: 'Write `![CI](address)`, with the `!` in front.',
      line,
    };
  });
  if (problems.length > 0) return problems.every(Boolean) ? problems[0] : undefined;
  return {
    message: 'README.md shows no badge of a workflow.',
    fix: `Add a picture, outside any code block, whose address is \`https://github.com/you/task-estimate/actions/workflows/${names[0]}/badge.svg\`. Then commit.`,
  };
}
