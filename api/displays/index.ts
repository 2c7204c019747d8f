import './display.ts';
import './links.ts';
