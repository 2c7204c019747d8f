import './edit.ts';
import './exceptions.ts';
import './lists.ts';
import './preview.ts';
import './types.ts';
