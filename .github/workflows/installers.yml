name: Installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run package

      - name: Install the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb ./release/*.deb
          # The test starts a copy, which the deb's AppArmor profile does not cover.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          echo "FRONTIER_APP=$(readlink -f /usr/bin/frontier-studio)" >> "$GITHUB_ENV"
      - name: Install from the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          ditto "$RUNNER_TEMP/dmg/Frontier Studio.app" "/Applications/Frontier Studio.app"
          echo "FRONTIER_APP=/Applications/Frontier Studio.app/Contents/MacOS/Frontier Studio" >> "$GITHUB_ENV"
      - name: Run the installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release/*.exe).FullName -ArgumentList /S -Wait
          "FRONTIER_APP=$env:ProgramFiles\Frontier Studio\Frontier Studio.exe" >> $env:GITHUB_ENV

      - name: Launch it through Playwright
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npm run test:electron
      - name: Launch the AppImage's content
        if: runner.os == 'Linux'
        run: |
          release/*.AppImage --appimage-extract > /dev/null
          FRONTIER_APP="$PWD/squashfs-root/frontier-studio" xvfb-run --auto-servernum npm run test:electron

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
          if-no-files-found: error
