#!/usr/bin/env node
import "../dist/packages/core/src/cli/main.js";
