// Makes TypeDoc's model describe the API as a user sees it, rather than as it is implemented.
import { Comment, ReflectionFlag, ReflectionKind } from 'typedoc';

export function simplify(project) {
  for (const reflection of Object.values(project.reflections)) {
    // The constructors that an error class inherits from `Error` have no documentation.
    const isBuiltIn = reflection.inheritedFrom?.name.startsWith('Error.');
    if (isBuiltIn) project.removeReflection(reflection);
    if (reflection.isDeclaration() || reflection.isSignature()) hideInheritance(reflection);
    if (reflection.kindOf(ReflectionKind.Accessor)) showAsProperty(reflection);
    if (reflection.kindOf(ReflectionKind.Variable)) showAsFunction(reflection);
    if (reflection.kindOf(ReflectionKind.TypeAlias)) listNestedProperties(reflection);
    if (reflection.comment) mergeThrows(reflection.comment);
    // TypeDoc writes `[iterator]` for `[Symbol.iterator]`.
    reflection.name = reflection.name.replace(/^\[(\w+)\]$/, (name, key) =>
      key in Symbol ? `[Symbol.${key}]` : name,
    );
  }
}

/** A page lists inherited members like any others, so it need not name their hidden base class. */
function hideInheritance(reflection) {
  const isVisible = (type) =>
    type.reflection || type.name in globalThis || type.name === 'Iterable';
  reflection.inheritedFrom = reflection.overwrites = reflection.implementationOf = undefined;
  reflection.extendedTypes &&= reflection.extendedTypes.filter(isVisible);
  reflection.implementedTypes &&= reflection.implementedTypes.filter(isVisible);
  reflection.setFlag(ReflectionFlag.Inherited, false);
}

/** Shows several `@throws` tags as paragraphs under one heading. */
function mergeThrows(comment) {
  const [first, ...rest] = comment.getTags('@throws');
  for (const tag of rest) first.content.push({ kind: 'text', text: '\n\n' }, ...tag.content);
  comment.blockTags = comment.blockTags.filter((tag) => !rest.includes(tag));
}

/** To a user, a getter is a read-only property. */
function showAsProperty(accessor) {
  const { getSignature, setSignature, project } = accessor;
  if (!getSignature) return;
  accessor.kind = ReflectionKind.Property;
  accessor.type = getSignature.type;
  accessor.comment ??= getSignature.comment;
  accessor.setFlag(ReflectionFlag.Readonly, !setSignature);
  for (const signature of [getSignature, setSignature]) {
    if (signature) project.removeReflection(signature);
  }
}

/** To a user, a constant such as `naturalOrder` is a function. */
function showAsFunction(variable) {
  const signatures = variable.type?.declaration?.signatures;
  if (!signatures) return;
  Object.assign(variable, { kind: ReflectionKind.Function, type: undefined, signatures });
  variable.setFlag(ReflectionFlag.Const, false);
  for (const signature of signatures) {
    Object.assign(signature, { name: variable.name, parent: variable });
    signature.comment = variable.comment;
  }
  variable.comment = undefined;
}

/**
 * TypeDoc's themes skip the comments of properties inside an intersection, such as the options of
 * `SortKey`. This moves those comments into a list in the comment of the alias.
 */
function listNestedProperties(alias) {
  const propertiesOf = (type, isNested) =>
    type?.types?.flatMap((part) => propertiesOf(part, isNested || type.type === 'intersection')) ??
    (isNested ? (type.declaration?.children ?? []) : []);
  for (const property of propertiesOf(alias.type, false).filter(({ comment }) => comment)) {
    const name = property.name + (property.flags.isOptional ? '?' : '');
    const indented = property.comment.summary.map((part) => ({
      ...part,
      text: part.text.replaceAll('\n', '\n  '),
    }));
    alias.comment ??= new Comment();
    alias.comment.summary.push({ kind: 'text', text: `\n\n- \`${name}\`: ` }, ...indented);
    property.comment = undefined;
  }
}
