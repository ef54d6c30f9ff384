name: itinerary-bench
description: Measures the JMH benchmarks that a pull request can reach, against its base, and fails if one is slower.

inputs:
  args:
    description: More options for gate, or for merge. Quotes group words, and nothing is expanded.
  baseline:
    description: A commit, tag, origin/BRANCH or jar to compare with, in place of the event's base.
  working-directory:
    description: The folder to gate in.
    default: .
  shard:
    description: K/N, for one job of a matrix. It leaves the comment to the job that merges.
  merge:
    description: A folder that holds the shards' results. They are joined into one verdict, and nothing is measured.
  solvers:
    description: Whether to gate itinerary-bench's solvers or a plug-in's, and no JMH benchmarks.
    default: 'false'
  comment:
    description: Whether to keep a comment on the pull request.
    default: 'true'

outputs:
  exit-code:
    description: 0 passed, 1 a regression, 2 bad input or a failed build, 3 incomplete.
    value: ${{ steps.gate.outputs.exit-code }}
  out:
    description: The folder with comparison.md, .json, .xml and .txt.
    value: ${{ steps.gate.outputs.out }}

# Inputs reach the script as variables. In the text of a command, the shell would run them.
runs:
  using: composite
  steps:
    - id: start
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" start
      env:
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_COMMENT: ${{ inputs.comment }}
        JOB_MATRIX: ${{ toJSON(matrix) }}
        JOB_TOKEN: ${{ github.token }}
        PULL_NUMBER: ${{ github.event.pull_request.number }}
        PULL_HEAD: ${{ github.event.pull_request.head.sha }}
        PULL_FROM: ${{ github.event.pull_request.head.repo.full_name }}
    # actions/cache by itself saves nothing from a job that fails, as one with a regression does.
    - id: cache
      uses: actions/cache/restore@v5
      continue-on-error: true
      with:
        key: ${{ steps.start.outputs.key }}
        path: ${{ steps.start.outputs.jar }}
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" build
      env:
        BENCH_JAR: ${{ steps.start.outputs.jar }}
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      continue-on-error: true
      with:
        key: ${{ steps.start.outputs.key }}
        path: ${{ steps.start.outputs.jar }}
    - id: gate
      if: ${{ !cancelled() }}
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh" gate
      env:
        BENCH_JAR: ${{ steps.start.outputs.jar }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_FOLDER: ${{ inputs.working-directory }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_MERGE: ${{ inputs.merge }}
        INPUT_SOLVERS: ${{ inputs.solvers }}
        INPUT_COMMENT: ${{ inputs.comment }}
        JOB_MATRIX: ${{ toJSON(matrix) }}
        JOB_TOKEN: ${{ github.token }}
        PULL_NUMBER: ${{ github.event.pull_request.number }}
        PULL_HEAD: ${{ github.event.pull_request.head.sha }}
        PULL_FROM: ${{ github.event.pull_request.head.repo.full_name }}
        EVENT_BASE: ${{ github.event.merge_group.base_sha || github.event.before }}
        DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
