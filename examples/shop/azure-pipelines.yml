# Reviews each pull request. On main, publishes the app once, and deploys it to Staging and then to Production.
# You add deploy.sh, and a secret ORDERS_DB in the variable groups shop-staging and shop-production.
trigger: [main]
pr: [main] # in Azure Repos, add this pipeline to the branch policy instead

pool:
  vmImage: ubuntu-latest

stages:
  # It has the same strictness and variables as the deployments, so a mistake fails here first.
  - stage: Review
    condition: eq(variables['Build.Reason'], 'PullRequest')
    jobs:
      - job: Review
        steps:
          - checkout: self
            fetchDepth: 2
          - bash: npm install --global git+https://github.com/YOUR-ORG/settings-transform.git#v1
          - bash: settings-transform src/Api --compare-to HEAD~1 --dry-run --summary-file "$AGENT_TEMPDIRECTORY/Settings.md" --strictness strict --variables ORDERS_DB
            env:
              ORDERS_DB: placeholder # never give a secret to a pull request

  - stage: Publish
    dependsOn: []
    condition: and(ne(variables['Build.Reason'], 'PullRequest'), eq(variables['Build.SourceBranch'], 'refs/heads/main'))
    jobs:
      - job: Publish
        steps:
          - checkout: self
          - task: UseDotNet@2
            inputs:
              version: 10.0.x
          - bash: dotnet publish src/Api --output publish
          - publish: publish
            artifact: app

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
                - checkout: self # for deploy.sh
                - download: current
                  artifact: app
                - bash: npm install --global git+https://github.com/YOUR-ORG/settings-transform.git#v1
                - bash: settings-transform "$PIPELINE_WORKSPACE/app" --environments Staging --in-place --prune --strictness strict --variables ORDERS_DB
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
                - checkout: self # for deploy.sh
                - download: current
                  artifact: app
                - bash: npm install --global git+https://github.com/YOUR-ORG/settings-transform.git#v1
                - bash: settings-transform "$PIPELINE_WORKSPACE/app" --environments Production --in-place --prune --strictness strict --variables ORDERS_DB
                  env:
                    ORDERS_DB: $(ORDERS_DB)
                - bash: ./deploy.sh Production "$PIPELINE_WORKSPACE/app"
