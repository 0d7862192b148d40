import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test.each(['es2022', 'esnext'])('the types hold under lib %s', (lib) => {
  const { config } = ts.readConfigFile(pathOf('../../../tsconfig.base.json'), ts.sys.readFile);
  config.compilerOptions.lib = [lib];
  const { options } = ts.parseJsonConfigFileContent(
    { ...config, files: [pathOf('helpers/usage.ts')] },
    ts.sys,
    pathOf('../../../'),
  );
  const program = ts.createProgram([pathOf('helpers/usage.ts')], options);
  const faults = ts.getPreEmitDiagnostics(
    program,
    program.getSourceFile(pathOf('helpers/usage.ts')),
  );
  expect(faults.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, '\n'))).toEqual(
    [],
  );
});
