// Finds the public members whose TSDoc is incomplete. TypeDoc's own `notDocumented` check accepts
// any comment, so it cannot tell that a tag or an example is missing.
import { relative } from 'node:path';
import { ReflectionKind } from 'typedoc';
import { root } from '../lib/workspace.js';

/** Returns each gap once, as 'path:line: name lacks …'. The project must include its sources. */
export function findGaps(project) {
  const exports = project.children.flatMap((module) => module.children);
  const gaps = new Map();
  for (const member of exports.flatMap((exported) => [exported, ...(exported.children ?? [])])) {
    // A class that declares no constructor has a signature without a source, and so without TSDoc.
    if (member.isReference() || !member.sources) continue;
    for (const [reflection, missing] of gapsOf(member)) {
      const [{ fullFileName, line }] = reflection.sources ?? member.sources;
      const place = `${relative(root, fullFileName).replaceAll('\\', '/')}:${line}`;
      const name = member.getFriendlyFullName().replace(/^[^.]*\./, '');
      // An inherited member appears in several classes, but has one source.
      const key = place + missing;
      if (missing.length && !gaps.has(key)) {
        gaps.set(key, `${place}: ${name} lacks ${missing.join(', ')}`);
      }
    }
  }
  return [...gaps.values()].sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** Returns pairs of a declaration or an overload, and what it lacks. */
function gapsOf(member) {
  const isCallable = member.kindOf(ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor);
  if (!isCallable) {
    const comment = member.comment ?? member.type?.declaration?.signatures?.[0].comment;
    return [[member, hasText(comment?.summary) ? [] : ['a description']]];
  }
  const gaps = member.signatures.map((signature) => [
    signature,
    gapsOfSignature(signature, member),
  ]);
  // One example is enough for all overloads, and the example of a class shows its constructor.
  const owners = [member, ...member.signatures];
  if (member.kindOf(ReflectionKind.Constructor)) owners.push(member.parent);
  if (!owners.some(hasExample)) gaps[0][1].push('an @example with a ts code block');
  return gaps;
}

function gapsOfSignature(signature, member) {
  const comments = [signature.comment, member.signatures.length === 1 && member.comment];
  const missing = [];
  if (!comments.some((comment) => hasText(comment?.summary))) missing.push('a description');
  for (const { name, comment } of signature.parameters ?? []) {
    if (!hasText(comment?.summary)) missing.push(`@param ${name}`);
  }
  const hasResult =
    !member.kindOf(ReflectionKind.Constructor) && !['void', 'never'].includes(signature.type.name);
  if (
    hasResult &&
    !comments.some((comment) => comment && hasText(comment.getTag('@returns')?.content))
  ) {
    missing.push('@returns');
  }
  return missing;
}

function hasText(parts) {
  return Boolean(parts?.some(({ text }) => text.trim()));
}

/** Only a `ts` block is type-checked and run by the tests. */
function hasExample({ comment }) {
  const parts = comment?.getTags('@example').flatMap(({ content }) => content) ?? [];
  return parts.some(({ text }) => text.startsWith('```ts\n'));
}
