import './edit.ts';
import './lists.ts';
import './preview.ts';
import './types.ts';
