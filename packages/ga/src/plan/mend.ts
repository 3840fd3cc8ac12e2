import { type Instance, stockAt, UNLIMITED } from './instance.ts';
import { type Layout, layoutOf } from './layout.ts';
import { mayFollow, NONE } from './values.ts';

/** A valid plan made of any layout: skids stay where they are, and those that break something are lightened or emptied. */
export function mended(instance: Instance, wanted: Layout): Layout {
  const { compiled, lap, opening, length, colourOf, categoryOf, primerSkids, lineEnd } = instance;
  const layout = layoutOf(instance, instance.problem.frozen);
  const left = instance.demand.slice();
  const [ringCategory, ringLoad] = [lineEnd.lapCategory.slice(), lineEnd.lapLoad.slice()];
  const used = new Float64Array(instance.categories + 1);
  for (const [place, held] of ringCategory.entries()) if (held >= 0) used[held] += ringLoad[place];
  let { colour, colourRun, category, categoryRun, paintedUntil } = lineEnd;

  const mostLoad = (item: number, position: number): number => {
    const [nextColour, nextCategory] = [colourOf[item], categoryOf[item]];
    const colourFits =
      nextColour === colour
        ? colourRun < instance.colourRun[colour]
        : mayFollow(compiled.colour, colour, nextColour) &&
          (colour === NONE || position - paintedUntil >= primerSkids);
    const categoryFits =
      nextCategory === category
        ? categoryRun < instance.categoryRun[category]
        : mayFollow(compiled.category, category, nextCategory);
    if (!colourFits || !categoryFits || position >= instance.deadline[item]) return 0;
    const free =
      instance.stock[nextCategory] === UNLIMITED
        ? UNLIMITED
        : stockAt(instance, nextCategory, position) - used[nextCategory];
    return Math.max(0, Math.min(left[item], instance.room[nextCategory], free));
  };

  for (let position = opening; position < length; position++) {
    const place = (position - opening) % lap;
    if (ringCategory[place] >= 0) used[ringCategory[place]] -= ringLoad[place];
    const item = wanted.item[position];
    const load = item === NONE ? 0 : Math.min(wanted.load[position], mostLoad(item, position));
    const next = load > 0 ? categoryOf[item] : NONE;
    categoryRun = next === category ? categoryRun + 1 : 1;
    category = ringCategory[place] = next;
    ringLoad[place] = load;
    if (load === 0) continue;
    colourRun = colourOf[item] === colour ? colourRun + 1 : 1;
    colour = colourOf[item];
    paintedUntil = position + 1;
    used[category] += load;
    left[item] -= load;
    layout.item[position] = item;
    layout.load[position] = load;
  }
  return layout;
}
