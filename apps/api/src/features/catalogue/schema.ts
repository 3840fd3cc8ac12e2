import './category-type.ts';
import './colour-type.ts';
import './part-type.ts';
