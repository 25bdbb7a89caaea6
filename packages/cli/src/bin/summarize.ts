#!/usr/bin/env node
import {main} from '../main.js'

void main(['summarize', '--json', ...process.argv.slice(2)])
