import { lazy, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { pages } from '../shared/pages.ts';
import '../styles/index.css';

const views = {
  [pages.order.path]: lazy(() => import('./order/order-page.tsx')),
  [pages.signUp.path]: lazy(() => import('./sign-up/sign-up-page.tsx')),
  [pages.settings.path]: lazy(() => import('./settings/settings-page.tsx')),
  [pages.playground.path]: lazy(() => import('./playground/playground-page.tsx')),
  [pages.yourApi.path]: lazy(() => import('./your-api/your-api-page.tsx')),
};

const View = views[location.pathname];
const root = document.getElementById('root');
if (root) createRoot(root).render(<StrictMode>{View ? <View /> : <a href="/">Go to the order form</a>}</StrictMode>);
