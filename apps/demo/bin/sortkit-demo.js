#!/usr/bin/env node
// npm links a bin only if its file exists at install time, which is before the build.
import '../dist/cli.js';
