import './copy.ts';
import './line-mutations.ts';
import './precedence-mutations.ts';
import './task-mutations.ts';
import './task-types.ts';
import './types.ts';
