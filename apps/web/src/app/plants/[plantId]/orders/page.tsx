export { OrdersPage as default } from '../../../../features/orders/orders-page.tsx';
