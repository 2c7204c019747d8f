import './edit.ts';
import './types.ts';
