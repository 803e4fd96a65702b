import { lazy, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './page.css';

// Each page loads only its own design system, whose global styles would disturb the others.
const mui = { title: 'MUI', path: '/', Page: lazy(() => import('./pages/mui.tsx')) };
const systems = [
  mui,
  { title: 'shadcn on Radix', path: '/shadcn', Page: lazy(() => import('./pages/shadcn.tsx')) },
  { title: 'Mantine', path: '/mantine', Page: lazy(() => import('./pages/mantine.tsx')) },
];
const shown = systems.find(({ path }) => path === location.pathname) ?? mui;

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <nav>
      {systems.map(({ title, path }) => (
        <a key={path} href={path} aria-current={path === shown.path && 'page'}>
          {title}
        </a>
      ))}
    </nav>
    <main>
      <h1>Book a workshop</h1>
      <shown.Page />
    </main>
  </StrictMode>,
);
