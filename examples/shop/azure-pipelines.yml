# Reviews each pull request. On main, publishes the app once, and deploys it to Staging and then to Production.
# You add deploy.sh, and a secret ORDERS_DB in the variable groups shop-staging and shop-production.
# For Azure DevOps Services, and Server 2022 or later. Server has no pipeline artifacts, so this uses build artifacts.
trigger: [main]
pr: [main] # in Azure Repos, add this pipeline to the branch policy instead

pool:
  ${{ if or(contains(variables['System.CollectionUri'], '//dev.azure.com/'), contains(variables['System.CollectionUri'], '.visualstudio.com/')) }}:
    vmImage: ubuntu-latest
  ${{ else }}:
    name: Default # your own agents, which need bash, git and Node

stages:
  - stage: Review
    condition: eq(variables['Build.Reason'], 'PullRequest')
    jobs:
      - job: Review
        steps:
          - checkout: self
            fetchDepth: 2
          - bash: npm install --global --allow-git=root git+https://github.com/YOUR-ORG/settings-transform.git#v1
          # Shows what changes in every project and environment, Development included.
          - bash: settings-transform "**" --plain-keys overlay --compare-to HEAD~1 --dry-run --summary-file "$AGENT_TEMPDIRECTORY/Settings.md"
          # Has the same strictness and variables as the deployments, so a mistake fails here first.
          - bash: settings-transform src/Api --dry-run --strictness strict --rules unfilled-token=error --variables ORDERS_DB
            env:
              ORDERS_DB: placeholder # never give a secret to a pull request

  - stage: Publish
    dependsOn: []
    condition: and(ne(variables['Build.Reason'], 'PullRequest'), eq(variables['Build.SourceBranch'], 'refs/heads/main'))
    jobs:
      - job: Publish
        workspace:
          clean: all
        steps:
          - checkout: self
          - task: UseDotNet@2
            inputs:
              version: 10.0.x
          - bash: dotnet publish src/Api --output publish
          - task: PublishBuildArtifacts@1
            inputs:
              PathtoPublish: publish
              ArtifactName: app

  # Each deployment downloads the app again. A second run on the same folder would build on the first one's result.
  - stage: Staging
    dependsOn: Publish
    variables:
      - group: shop-staging
    jobs:
      - deployment: Deploy
        environment: Staging
        workspace:
          clean: all
        strategy:
          runOnce:
            deploy:
              steps:
                - checkout: self # for settings/ and deploy.sh
                - download: none
                - task: DownloadBuildArtifacts@1
                  inputs:
                    artifactName: app
                    downloadPath: $(Pipeline.Workspace)
                - bash: npm install --global --allow-git=root git+https://github.com/YOUR-ORG/settings-transform.git#v1
                - bash: settings-transform "$PIPELINE_WORKSPACE/app" --environments Staging --in-place --prune --strictness strict --rules unfilled-token=error --variables ORDERS_DB
                  env:
                    ORDERS_DB: $(ORDERS_DB)
                - bash: ./deploy.sh Staging "$PIPELINE_WORKSPACE/app"

  - stage: Production
    dependsOn: Staging
    variables:
      - group: shop-production
    jobs:
      - deployment: Deploy
        environment: Production
        workspace:
          clean: all
        strategy:
          runOnce:
            deploy:
              steps:
                - checkout: self # for settings/ and deploy.sh
                - download: none
                - task: DownloadBuildArtifacts@1
                  inputs:
                    artifactName: app
                    downloadPath: $(Pipeline.Workspace)
                - bash: npm install --global --allow-git=root git+https://github.com/YOUR-ORG/settings-transform.git#v1
                - bash: settings-transform "$PIPELINE_WORKSPACE/app" --environments Production --in-place --prune --strictness strict --rules unfilled-token=error --variables ORDERS_DB
                  env:
                    ORDERS_DB: $(ORDERS_DB)
                - bash: ./deploy.sh Production "$PIPELINE_WORKSPACE/app"
