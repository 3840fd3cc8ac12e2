export { MembersPage as default } from '../../../../../features/admin/members-page.tsx';
