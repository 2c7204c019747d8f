import './control.ts';
import './types.ts';
