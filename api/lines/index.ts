import './task-types.ts';
import './types.ts';
