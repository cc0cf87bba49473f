# Keeps one comment on each pull request up to date with what it does to each environment.
name: Settings review
on: pull_request

permissions:
  contents: read
  pull-requests: write

# Two pushes in a row must not both find that there is no comment yet.
concurrency:
  group: settings-review-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2 # HEAD is the trial merge, and HEAD~1 the branch that it goes into
          persist-credentials: false

      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: '**'
          plain-keys: overlay
          compare-to: HEAD~1
          dry-run: true
          summary-file: ${{ runner.temp }}/settings.md

      # On a pull request from a fork or from Dependabot, the token cannot write. This step is then skipped, and the
      # job summary shows the same text. Do not turn to pull_request_target for that: it hands out your secrets.
      - name: Write or update the comment
        if: ${{ !cancelled() && github.event.pull_request.head.repo.full_name == github.repository && github.actor != 'dependabot[bot]' }}
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          NUMBER: ${{ github.event.pull_request.number }}
          HEAD_COMMIT: ${{ github.event.pull_request.head.sha }}
          MARK: <!-- settings-transform -->
        shell: bash
        # The mark finds this comment. "gh pr comment --edit-last" could take another workflow's, since all share one author.
        run: |
          body="$RUNNER_TEMP/comment.md"
          { echo "$MARK"; cat "$RUNNER_TEMP/settings.md"; printf '\nFor commit %s.\n' "$HEAD_COMMIT"; } > "$body"
          ids=$(gh api --paginate "repos/$GH_REPO/issues/$NUMBER/comments" \
            --jq '.[] | select(.user.login == "github-actions[bot]" and (.body | startswith(env.MARK))) | .id')
          if [ -n "$ids" ]; then
            gh api --silent --method PATCH "repos/$GH_REPO/issues/comments/${ids%%[!0-9]*}" --field "body=@$body"
          else
            gh pr comment "$NUMBER" --body-file "$body"
          fi
