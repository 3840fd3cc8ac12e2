import adjust from '../features/adjust/messages/en.json';
import admin from '../features/admin/messages/en.json';
import auth from '../features/auth/messages/en.json';
import catalogue from '../features/catalogue/messages/en.json';
import compare from '../features/compare/messages/en.json';
import editing from '../features/editing/messages/en.json';
import home from '../features/home/messages/en.json';
import imports from '../features/imports/messages/en.json';
import lineDay from '../features/line-day/messages/en.json';
import lines from '../features/lines/messages/en.json';
import orders from '../features/orders/messages/en.json';
import plans from '../features/plans/messages/en.json';
import plants from '../features/plants/messages/en.json';
import replan from '../features/replan/messages/en.json';
import results from '../features/results/messages/en.json';
import ruleSets from '../features/rule-sets/messages/en.json';
import runs from '../features/runs/messages/en.json';
import station from '../features/station/messages/en.json';
import studies from '../features/studies/messages/en.json';
import shell from '../shell/messages/en.json';
import common from '../ui/messages/en.json';

export const en = {
  common,
  shell,
  adjust,
  admin,
  auth,
  catalogue,
  compare,
  editing,
  home,
  imports,
  lineDay,
  lines,
  orders,
  plans,
  plants,
  replan,
  results,
  ruleSets,
  runs,
  station,
  studies,
};
