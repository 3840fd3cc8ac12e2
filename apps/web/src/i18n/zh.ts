import adjust from '../features/adjust/messages/zh.json';
import admin from '../features/admin/messages/zh.json';
import auth from '../features/auth/messages/zh.json';
import catalogue from '../features/catalogue/messages/zh.json';
import compare from '../features/compare/messages/zh.json';
import editing from '../features/editing/messages/zh.json';
import home from '../features/home/messages/zh.json';
import imports from '../features/imports/messages/zh.json';
import lineDay from '../features/line-day/messages/zh.json';
import lines from '../features/lines/messages/zh.json';
import orders from '../features/orders/messages/zh.json';
import plans from '../features/plans/messages/zh.json';
import plants from '../features/plants/messages/zh.json';
import replan from '../features/replan/messages/zh.json';
import results from '../features/results/messages/zh.json';
import ruleSets from '../features/rule-sets/messages/zh.json';
import runs from '../features/runs/messages/zh.json';
import station from '../features/station/messages/zh.json';
import studies from '../features/studies/messages/zh.json';
import shell from '../shell/messages/zh.json';
import common from '../ui/messages/zh.json';

export const zh = {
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
