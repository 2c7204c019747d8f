import { defineConfig } from 'prisma/config';

export default defineConfig({
  schema: 'prisma/schema',
  migrations: { path: 'prisma/migrations' },
  // Only Prisma's own tools, such as `prisma studio`, connect through this.
  datasource: { url: process.env.DATABASE_URL },
});
