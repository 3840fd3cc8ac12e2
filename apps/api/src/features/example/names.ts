/** The names of examples/colours.csv and examples/categories.csv. The codes and swatches are our own. */

export const COLOURS = [
  { en: 'Ruby red', zh: '宝石红', code: 'C01', swatch: '#9b1b30' },
  { en: 'Sapphire blue', zh: '宝石蓝', code: 'C02', swatch: '#173f8a' },
  { en: 'Radiant blue', zh: '光耀蓝', code: 'C03', swatch: '#2f7fe0' },
  { en: 'Polar white', zh: '极地白', code: 'C04', swatch: '#f7f9fa' },
  { en: 'Milan silver', zh: '米兰银', code: 'C05', swatch: '#c9c6bf' },
  { en: 'Denim blue', zh: '牛仔蓝', code: 'C06', swatch: '#5b7a99' },
  { en: 'Obsidian black', zh: '曜岩黑', code: 'C07', swatch: '#15161a' },
  { en: 'Iridium silver', zh: '铱银', code: 'C08', swatch: '#949ba3' },
  { en: 'Cosmic black', zh: '宇宙黑', code: 'C09', swatch: '#2e2a3d' },
  { en: 'Diamond white', zh: '钻石白', code: 'C10', swatch: '#f3ecdc' },
];

export const CATEGORIES = [
  { en: 'Upper grille A', zh: '上格栅A', code: 'K01' },
  { en: 'Upper grille B', zh: '上格栅B', code: 'K02' },
  { en: 'Centre spoiler A', zh: '中间扰流板A', code: 'K03' },
  { en: 'Front bumper A', zh: '前保A', code: 'K04' },
  { en: 'Front bumper B', zh: '前保B', code: 'K05' },
  { en: 'Front bumper C', zh: '前保C', code: 'K06' },
  { en: 'Front bumper D', zh: '前保D', code: 'K07' },
  { en: 'Front bumper E', zh: '前保E', code: 'K08' },
  { en: 'Front bumper F', zh: '前保F', code: 'K09' },
  { en: 'Front bumper G', zh: '前保G', code: 'K10' },
  { en: 'Rear bumper A', zh: '后保A', code: 'K11' },
  { en: 'Rear bumper B', zh: '后保B', code: 'K12' },
  { en: 'Rear bumper C', zh: '后保C', code: 'K13' },
  { en: 'Rear bumper D', zh: '后保D', code: 'K14' },
  { en: 'Rear bumper E', zh: '后保E', code: 'K15' },
  { en: 'Rear bumper F', zh: '后保F', code: 'K16' },
  { en: 'Rear bumper G', zh: '后保G', code: 'K17' },
  { en: 'Housing A', zh: '外壳A', code: 'K18' },
  { en: 'Wheel arch trim A', zh: '轮口装饰件A', code: 'K19' },
  { en: 'Wheel arch trim B', zh: '轮口装饰件B', code: 'K20' },
  { en: 'Sill A', zh: '门槛A', code: 'K21' },
  { en: 'Sill B', zh: '门槛B', code: 'K22' },
  { en: 'Sill C', zh: '门槛C', code: 'K23' },
  { en: 'Sill D', zh: '门槛D', code: 'K24' },
  { en: 'Sill E', zh: '门槛E', code: 'K25' },
  { en: 'Sill trim strip A', zh: '门槛装饰条A', code: 'K26' },
  { en: 'Radar bracket A', zh: '雷达支架A', code: 'K27' },
  { en: 'Radar bracket B', zh: '雷达支架B', code: 'K28' },
  { en: 'Radar bracket C', zh: '雷达支架C', code: 'K29' },
  { en: 'Radar bracket D', zh: '雷达支架D', code: 'K30' },
  { en: 'Radar bracket E', zh: '雷达支架E', code: 'K31' },
];

export const RULE_NAMES_IN_CHINESE: Record<string, string> = {
  'No white after red or blue': '红色、蓝色之后不接白色',
  'No black after polar white': '极地白之后不接黑色',
  'Diamond white needs polar white first': '钻石白须紧跟极地白',
  'Sill B clearance': '门槛B防干涉',
  'Sill C clearance': '门槛C防干涉',
};

export const TITLES = {
  line: { en: 'Example line', zh: '示例产线' },
  dayLine: { en: 'Bumper line', zh: '保险杠产线' },
  today: { en: 'Today’s order', zh: '今日订单' },
  tomorrow: { en: 'Tomorrow’s order', zh: '明日订单' },
  ruleSet: { en: 'Example rules', zh: '示例规则' },
};

export const ORDER_NAMES_IN_CHINESE: Record<string, string> = {
  '64 skids, 5 colours': '64 个滑橇，5 种颜色',
  '93 skids, 7 colours': '93 个滑橇，7 种颜色',
  '293 skids, 10 colours': '293 个滑橇，10 种颜色',
  'Eight laps of 303 skids': '8 圈，每圈 303 个滑橇',
};
