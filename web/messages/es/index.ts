import absences from './absences.json';
import account from './account.json';
import common from './common.json';
import design from './design.json';
import display from './display.json';
import importing from './import.json';
import lines from './lines.json';
import people from './people.json';
import plans from './plans.json';
import print from './print.json';
import rules from './rules.json';
import settings from './settings.json';
import shell from './shell.json';
import times from './times.json';
import today from './today.json';

export const es = {
  absences,
  account,
  common,
  design,
  display,
  import: importing,
  lines,
  people,
  plans,
  print,
  rules,
  settings,
  shell,
  times,
  today,
};
