FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run --silent build

# Install scripts are skipped: all they fetch is a Node, and the image has its own.
FROM build AS libraries
RUN rm -rf node_modules && npx --yes pnpm@10.34.9 install --frozen-lockfile --prod --ignore-scripts --filter placket

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=libraries /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json ./
COPY bin bin
COPY .envs .envs
COPY prisma/migrations prisma/migrations
RUN ln -s /app/bin/placket.js /usr/local/bin/placket && install -d -o node -g node /data

ENV PLACKET_ENV=production BIND_ADDRESS=0.0.0.0 DATA_DIR=/data
USER node
EXPOSE 3000
CMD ["placket", "server"]
