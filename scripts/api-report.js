// Usage: node scripts/api-report.js [--update]
// Compares each built entry point with its committed report, packages/*/*.api.md, or rewrites that.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { temporaryFolder } from './lib/shell.js';
import { entryPoints, publicPackages } from './lib/workspace.js';

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const scratch = temporaryFolder();

for (const manifest of publicPackages()) {
  for (const { specifier, types } of entryPoints(manifest)) {
    const config = configure(manifest.path, specifier, types);
    const { succeeded, apiReportChanged } = Extractor.invoke(config, {
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback: (message) => {
        // Its own advice is to copy a temporary file, and the rest of its talk is routine.
        const routine = message.category === 'console' && !message.messageId.endsWith('-diff');
        message.handled = routine;
      },
    });
    console.log(`- ${specifier}: ${apiReportChanged ? 'changed' : 'unchanged'}`);
    if (!succeeded) process.exitCode = 1;
  }
}
if (process.exitCode && !update) {
  console.error('If the change is meant, run "npm run api:update" and commit the reports.');
}

function configure(path, specifier, types) {
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [] };
  const silent = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(path, 'package.json'),
    configObject: {
      projectFolder: path,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('@sortkit/', '').replace('/', '-'),
        reportFolder: path,
        reportTempFolder: scratch,
        // Base classes and helper types shape the API without being exported.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
  });
}
