export { KeysPage as default } from '../../../../../features/admin/keys-page.tsx';
