# One image for each environment, from the same published app:
#   docker build --build-arg ENVIRONMENT=Staging --tag shop:staging .
#   docker run --env ConnectionStrings__Orders shop:staging
ARG ENVIRONMENT=Production

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS publish
WORKDIR /work
COPY . .
RUN dotnet publish src/Api --output publish

FROM node:24 AS settings
RUN npm install --global --allow-git=root git+https://github.com/YOUR-ORG/settings-transform.git#v1
ARG ENVIRONMENT
WORKDIR /work
COPY --from=publish /work/publish publish
# The shared files. An image has no .git, so /settings/… starts at the working folder.
COPY settings settings
# A secret must not be in an image. Its token stays in the file, and the container's variable overrides it.
RUN settings-transform publish --environments $ENVIRONMENT --in-place --prune --strictness strict \
    --rules unfilled-token=error --rules unfilled-token@ConnectionStrings:Orders=off

FROM mcr.microsoft.com/dotnet/aspnet:10.0
ARG ENVIRONMENT
ENV ASPNETCORE_ENVIRONMENT=$ENVIRONMENT
WORKDIR /app
COPY --from=settings /work/publish .
USER $APP_UID
ENTRYPOINT ["dotnet", "Api.dll"]
