import './setup.ts';
import './types.ts';
