FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build \
  && rm -rf web/.next/cache \
  && npm prune --omit=dev --no-audit --no-fund

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/cli/bin cli/bin
COPY --from=build /app/dist dist
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/web/next.config.js web/
COPY --from=build /app/web/.next web/.next
RUN ln -s /app/cli/bin/taktful.js /usr/local/bin/taktful \
  && install -d -o node -g node -m 0700 /data

USER node
ENV HOST=0.0.0.0 PORT=3000 MONITOR_PORT=9464 DATA_DIR=/data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD node -e "fetch('http://127.0.0.1:$MONITOR_PORT/healthz').then((r) => process.exit(r.ok ? 0 : 1))"
ENTRYPOINT ["taktful"]
CMD ["start"]
