import absences from './absences.json';
import account from './account.json';
import audit from './audit.json';
import common from './common.json';
import credentials from './credentials.json';
import design from './design.json';
import display from './display.json';
import hosting from './hosting.json';
import importing from './import.json';
import lines from './lines.json';
import people from './people.json';
import plans from './plans.json';
import print from './print.json';
import rules from './rules.json';
import settings from './settings.json';
import shell from './shell.json';
import staff from './staff.json';
import times from './times.json';
import today from './today.json';

export const en = {
  absences,
  account,
  audit,
  common,
  credentials,
  design,
  display,
  hosting,
  import: importing,
  lines,
  people,
  plans,
  print,
  rules,
  settings,
  shell,
  staff,
  times,
  today,
};
