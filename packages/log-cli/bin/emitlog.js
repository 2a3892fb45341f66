#!/usr/bin/env node
// A package manager links a command only if its file exists, and in a clone the build comes later.
import "../dist/command.mjs";
