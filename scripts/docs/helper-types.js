// Signatures mention helper types that the packages do not export, so a reader cannot look them up.
// This file replaces each one with what it means to a caller.
import {
  IntrinsicType,
  LiteralType,
  ReflectionType,
  Type,
  TypeScript as ts,
  UnionType,
} from 'typedoc';

/** No value has these types. They only help TypeScript to infer a callback's parameters. */
const INFERENCE_TYPES = ['KeyContext', 'ComparatorContext'];

/** A rest parameter of this type only makes a missing comparator a compile error. */
const GUARD_TYPE = 'NeedsComparator';

export function replaceHelperTypes(context) {
  const { project, programs } = context;
  context.setActiveProgram(programs[0]);
  for (const reflection of Object.values(project.reflections)) {
    const name = reflection.isParameter() && reflection.type?.name;
    if (name === GUARD_TYPE) project.removeReflection(reflection);
    // No call matches an overload with such a parameter.
    else if (INFERENCE_TYPES.includes(name)) project.removeReflection(reflection.parent);
  }
  mapTypesOf(project, (type) => replace(type, context));
  context.setActiveProgram(undefined);
}

function replace(type, context) {
  // The packages derive their own `Signal`, because a user's settings may not declare `AbortSignal`.
  // TypeDoc shows it by its name in some places, and by its members in others.
  if (type.name === 'Signal' || type.declaration?.getChildByName('aborted')) {
    return new IntrinsicType('AbortSignal');
  }
  if (type.type === 'templateLiteral') return expandTemplate(type);
  if (type.type === 'mapped' && isPlainCopy(type)) return type.parameterType.target;
  if (type.type === 'union') {
    const types = type.types
      .flatMap((member) => (member.type === 'union' ? member.types : member))
      .filter(({ name }) => !INFERENCE_TYPES.includes(name));
    if (types.length === 1) return types[0];
    return Object.assign(type, { types });
  }
  if (type.type !== 'reference' || type.reflection || type.refersToTypeParameter) return type;
  const { name, typeArguments = [] } = type;
  // TypeScript spells out the default arguments of `Iterable<T, any, any>`.
  if (/Iterable$/.test(name)) type.typeArguments = typeArguments.slice(0, 1);
  // The last argument holds the names of the collections that are accepted.
  if (name === 'OrderedSource') {
    const names = `${typeArguments[2]}`.match(/\w+/g);
    return new UnionType(names.map((collection) => new IntrinsicType(collection)));
  }

  const alias = findSimpleAlias(type, context.program);
  if (!alias || INFERENCE_TYPES.includes(name)) return type;
  const parameters = alias.typeParameters?.map((parameter) => parameter.name.text) ?? [];
  const definition = mapType(context.converter.convertType(context, alias.type), (part) => {
    const index = part.refersToTypeParameter ? parameters.indexOf(part.name) : -1;
    return typeArguments[index] ?? part;
  });
  return mapType(definition, (part) => replace(part, context));
}

/** Tests for `{ [Name in keyof T]: T[Name] }`, which has the same members as `T`. */
function isPlainCopy(type) {
  const source = type.parameterType.target;
  return `${type}` === `{ [${type.parameter} in keyof ${source}]: ${source}[${type.parameter}] }`;
}

/** Returns the strings that a template literal type stands for, if they can be listed. */
function expandTemplate(template) {
  let strings = [template.head];
  for (const [type, text] of template.tail) {
    const values = (type.types ?? [type]).map(({ value }) => value);
    if (values.includes(undefined)) return template;
    strings = strings.flatMap((start) => values.map((value) => start + value + text));
  }
  return new UnionType(strings.map((string) => new LiteralType(string)));
}

/** The definition of a conditional type would be harder to read than its name. */
function findSimpleAlias({ name, symbolId, package: packageName }, program) {
  if (!packageName?.startsWith('@sortkit/')) return undefined;
  const isConditional = (node) =>
    ts.isConditionalTypeNode(node) || ts.forEachChild(node, isConditional);
  return program
    .getSourceFile(symbolId.fileName)
    .statements.filter(ts.isTypeAliasDeclaration)
    .find((alias) => alias.name.text === name && !isConditional(alias));
}

/** Replaces every type in `reflection` and its descendants with the result of `map`. */
function mapTypesOf(reflection, map) {
  for (const key of ['type', 'default']) {
    if (reflection[key] instanceof Type) reflection[key] = mapType(reflection[key], map);
  }
  reflection.traverse((child) => mapTypesOf(child, map));
}

/** Applies `map` to the parts of `type`, and then to `type` itself. */
function mapType(type, map) {
  if (Array.isArray(type)) return type.map((item) => mapType(item, map));
  if (!(type instanceof Type)) return type;
  if (type instanceof ReflectionType) mapTypesOf(type.declaration, map);
  for (const [key, part] of Object.entries(type)) type[key] = mapType(part, map);
  return map(type);
}
