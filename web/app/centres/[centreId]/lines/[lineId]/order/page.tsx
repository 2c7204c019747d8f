export { OrderScreen as default } from '../../../../../../lines/order/order-screen.tsx';
