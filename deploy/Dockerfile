# From the top of a checkout: docker build -f deploy/Dockerfile -t lanternfish .
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# The image holds what the package holds, with the dependencies that the lock file pins.
RUN npm pack && tar -xzf lanternfish-*.tgz && cp package-lock.json package/
RUN cd package && npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
COPY --from=build /source/package /opt/lanternfish
RUN ln -s /opt/lanternfish/dist/src/cli/main.js /usr/local/bin/lanternfish \
  && install -d -o node -g node -m 700 /var/lib/lanternfish
USER node
WORKDIR /var/lib/lanternfish
VOLUME /var/lib/lanternfish
ENV NODE_ENV=production HEALTH_PORT=9464 XDG_CACHE_HOME=/tmp
HEALTHCHECK --start-period=60s --timeout=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.HEALTH_PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["lanternfish"]
CMD ["start"]
