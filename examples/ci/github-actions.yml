# The suite in three parts on three benches, for GitHub Actions. A part's exit code is ignored, because merge gives the verdict.
# The dsc commands have been run; this file itself has not been run on a server.
on: push
jobs:
  part:
    strategy:
      matrix: { n: [1, 2, 3] }
    runs-on: [self-hosted, dsc-bench]
    steps:
      - uses: actions/checkout@v4
      - run: dsc run --radio radio.toml --bench ~/bench.toml --shard ${{ matrix.n }}/3 --out part || true
      - uses: actions/upload-artifact@v4
        with: { name: "part-${{ matrix.n }}", path: part }
  merge:
    needs: part
    runs-on: [self-hosted, dsc-bench]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
      - run: dsc merge part-* --out whole
