import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    // One stylesheet under a fixed name, since the page that the server renders links to it too.
    cssCodeSplit: false,
    rolldownOptions: { output: { assetFileNames: 'assets/[name][extname]' } },
  },
});
