// A library built on sortkit exports values whose types TypeScript infers and writes to a
// declaration file. That fails if such a type mentions a name that sortkit does not export.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Adds a program to `project` that exports every method of every class of `specifier`, bound. */
export function addBoundMethods(project, specifier) {
  const file = join(project, 'module', `methods-of-${specifier.replace(/\W/g, '')}.ts`);
  const header = `import * as kit from '${specifier}';\nexport type Kit = keyof typeof kit;\n`;
  writeFileSync(file, header);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const [{ moduleSpecifier }] = program.getSourceFile(file).statements;

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
  const functions = exported.flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    if (!(symbol.flags & ts.SymbolFlags.Class)) return [];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const names = type.typeParameters?.map((parameter) => parameter.symbol.name);
    const generic = names ? `<${names}>` : '';
    const methods = type
      .getProperties()
      .filter(({ flags, name }) => flags & ts.SymbolFlags.Method && /^[a-z]\w*$/.test(name))
      .map(({ name }) => `  ${name}: it.${name}.bind(it),\n`);
    const parameter = `${generic}(it: kit.${alias.name}${generic})`;
    return `export const of${alias.name} = ${parameter} => ({\n${methods.join('')}});\n`;
  });
  writeFileSync(file, header + functions.join(''));
}
