export { AdminLayout as default } from '../../../../features/admin/admin-layout.tsx';
