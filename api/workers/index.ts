import './assignments.ts';
import './edit.ts';
import './types.ts';
