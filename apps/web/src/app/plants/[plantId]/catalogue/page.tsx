export { CataloguePage as default } from '../../../../features/catalogue/catalogue-page.tsx';
