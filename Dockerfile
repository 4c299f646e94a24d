FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf dist/bench

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 ERARIO_DATA_DIR=/var/lib/erario
# For documents drawn from templates. Docker's default profile forbids the namespaces that Chromium's sandbox needs.
RUN apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation && rm -rf /var/lib/apt/lists/*
ENV CHROMIUM_PATH=/usr/bin/chromium CHROMIUM_SANDBOX=off
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
# A new volume takes this folder's owner.
RUN install -d -o node -g node -m 700 /var/lib/erario \
  && chmod +x bin/erario.js && ln -s /app/bin/erario.js /usr/local/bin/erario
USER node
VOLUME /var/lib/erario
EXPOSE 4000
CMD ["erario", "serve"]
